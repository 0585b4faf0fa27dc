import type { Place } from '../catalog/finding.ts';
import { GROUP_SIZE } from '../game/board.ts';
import { type Category, isWordplay, labelKey } from '../game/category.ts';
import { groupBy, indexBy, remembering } from '../game/collections.ts';
import { baitOf, besideOf, temptingMisses, withoutRivalledMisses } from './bait.ts';
import { closeWords, nearMisses } from './margins.ts';
import type { Find, Ground } from './miners/miner.ts';
import { pluralForm } from './miners/wording.ts';
import { scoreFind } from './scores.ts';

export type Sourced = Find & Pick<Category, 'origin'> & { place?: Place };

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
  const listedForms = remembering((word: string) =>
    bothNumbers(word).filter((form) => ground.words.has(form)),
  );
  const categories = merged
    .map((find): Category => {
      const taken = new Set(find.words);
      const take = (words: string[]): string[] =>
        words.filter((word) => !taken.has(word) && ground.words.has(word) && taken.add(word)).sort();
      // In wordplay the letters count, so a plural fits no more than any other word.
      const also = take(isWordplay(find.kind) ? find.also : find.also.flatMap(listedForms));
      const written = temptingMisses(find, ground);
      const misses = written.length > 0 ? written : nearMisses(find, ground);
      const close = take([
        ...[...(isWordplay(find.kind) ? find.also : []), ...(find.close ?? [])].flatMap(listedForms),
        ...siblingsOf(find)
          .flatMap(({ words }) => words)
          .filter((word) => !written.includes(word)),
        ...closeWords(find, misses, ground),
      ]);
      const near = misses.filter((word) => ground.words.has(word) && !taken.has(word));
      const scores = scoreFind(find, ground);
      const bait = baitOf({ ...find, ...scores }, ground);
      const notes = Object.entries(find.notes ?? {}).filter(([word]) => find.words.includes(word));
      return {
        ...find,
        ...scores,
        also,
        close,
        near,
        bait,
        beside: besideOf(find, bait, near, ground),
        notes: Object.fromEntries(notes),
      };
    })
    .sort((a, b) => (a.label < b.label ? -1 : 1));
  return withoutRivalledMisses(categories);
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
