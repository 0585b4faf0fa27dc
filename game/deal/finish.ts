import type { Band } from '../band.ts';
import type { Board, Group } from '../board.ts';
import { type Random, shuffled } from '../random.ts';
import type { Draft, Row } from './draft.ts';
import { difficultyOf } from './grade.ts';

/** Turns a whole draft into a board, its easiest group first. */
export function finish(draft: Draft, band: Band, baitedPins: number, random: Random): Board {
  const { rows, traps } = draft;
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
    herrings: traps.flatMap(({ herrings }) => herrings),
    traps: traps.map((trap) => {
      const beside = trap.type === 'near-miss' && categories.find(({ label }) => label === trap.label);
      return beside ? { ...trap, words: beside.words } : trap;
    }),
    difficulty: difficultyOf(draft),
  };
}

function toGroup({ card: { label, kind, origin, notes = {} } }: Row, words: string[]): Group {
  const noted = words.filter((word) => Object.hasOwn(notes, word));
  const group = { label, kind, origin, words };
  return noted.length === 0
    ? group
    : { ...group, notes: Object.fromEntries(noted.map((word) => [word, notes[word]])) };
}
