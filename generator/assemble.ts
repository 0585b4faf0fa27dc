import { GROUP_SIZE } from '../game/board.ts';
import { type Category, isWordplay, labelKey } from '../game/category.ts';
import { groupBy, indexBy } from '../game/collections.ts';
import { closeWords, nearMisses } from './margins.ts';
import type { Find, Ground } from './miners/miner.ts';
import { pluralForm } from './miners/wording.ts';

export type Sourced = Find & Pick<Category, 'origin'>;

/** Two sets with this many members in common, or half of one's, are about the same thing. */
const SIBLING_OVERLAP = 4;

/** Turns finds and themes into the categories that the dealer uses. Of two with one label, the first wins. */
export function assemble(finds: Sourced[], ground: Ground): Category[] {
  const merged = [...groupBy(finds, ({ label }) => labelKey(label)).values()].flatMap((namesakes) => {
    const playable = namesakes.map((find) => ({
      ...find,
      words: find.words.filter((word) => ground.words.has(word)),
    }));
    const winner = playable.find(({ words }) => words.length >= GROUP_SIZE);
    return winner ? [{ ...winner, also: namesakes.flatMap(({ words, also }) => [...words, ...also]) }] : [];
  });

  const siblingsOf = indexSiblings(merged);
  return merged
    .map((find): Category => {
      const taken = new Set(find.words);
      const take = (words: string[]): string[] =>
        [...new Set(words)]
          .filter((word) => ground.words.has(word) && !taken.has(word) && taken.add(word))
          .sort();
      const also = take(find.also.flatMap(bothNumbers));
      const misses = nearMisses(find, ground);
      const close = take([
        ...siblingsOf(find).flatMap(({ words }) => words),
        ...closeWords(find, misses, ground),
      ]);
      return { ...find, also, close, near: take(misses) };
    })
    .sort((a, b) => (a.label < b.label ? -1 : 1));
}

/** If "rib" fits then so does "ribs", and the other way round. */
function bothNumbers(word: string): string[] {
  return [word, pluralForm(word), word.replace(/(?<=[^s])s$/, '')];
}

function indexSiblings(finds: Find[]): (find: Find) => Find[] {
  const byMeaning = finds.filter(({ kind }) => !isWordplay(kind));
  const holders = indexBy(byMeaning, ({ words }) => words);
  return ({ kind, words }) => {
    const meetings = isWordplay(kind) ? [] : words.flatMap((word) => holders.get(word) ?? []);
    return [...groupBy(meetings, (find) => find)]
      .filter(([, shared]) => shared.length >= Math.min(SIBLING_OVERLAP, Math.max(3, words.length / 2)))
      .map(([sibling]) => sibling);
  };
}
