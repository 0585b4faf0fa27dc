import type { Band } from '../band.ts';
import type { Board, Group } from '../board.ts';
import { type Random, shuffled } from '../random.ts';
import { type Draft, herringsIn, type Row } from './draft.ts';
import { difficultyOf } from './grade.ts';

/** Turns a whole draft into a board, its easiest group first. */
export function finish(draft: Draft, band: Band, baitedPins: number, random: Random): Board {
  const { rows, traps, words, deck } = draft;
  const borrowed = traps.flatMap(({ words }) => words);
  // An overlap's word is never pinned, since where it goes is the deduction.
  const bait = traps.flatMap(({ type, words }) => (type === 'false-group' ? words : []));
  const baitedPin = random() < baitedPins ? bait[Math.floor(random() * bait.length)] : undefined;
  const pinRank = (word: string): number => (word === baitedPin ? -1 : Number(borrowed.includes(word)));

  const categories = rows
    .toSorted((a, b) => a.card.spot - b.card.spot)
    .map((row) =>
      toGroup(
        row,
        shuffled(row.words, random).sort((a, b) => pinRank(a) - pinRank(b)),
      ),
    );
  return {
    band,
    categories,
    herrings: herringsIn(draft),
    traps: traps.map((trap) => {
      const beside = trap.type === 'near-miss' && categories.find(({ label }) => label === trap.label);
      return beside ? { ...trap, words: beside.words } : trap;
    }),
    difficulty: difficultyOf(draft),
    ...(deck.list && { listed: words.filter((word) => deck.list?.words.has(word)) }),
  };
}

function toGroup({ card: { label, kind, origin, notes, definitions } }: Row, words: string[]): Group {
  const group: Group = { label, kind, origin, words };
  for (const [field, texts = {}] of [
    ['notes', notes],
    ['definitions', definitions],
  ] as const) {
    const entries = words.flatMap((word) => (Object.hasOwn(texts, word) ? [[word, texts[word]]] : []));
    if (entries.length > 0) group[field] = Object.fromEntries(entries);
  }
  return group;
}
