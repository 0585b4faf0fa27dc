import type { Band } from '../band.ts';
import { GROUP_SIZE } from '../board.ts';
import { HIGHEST_SCORE } from '../category.ts';
import type { Draft } from './draft.ts';

/** What each thing adds to a board's grade: a point of spot, a word that a child would not know, and a trap. */
const WEIGHTS = {
  base: -0.3,
  meanSpot: 0.85,
  hardestSpot: 0.15,
  rareWord: 0.03,
  fullGroup: 0.25,
  overlap: 0.25,
};

/** From 1 (at a glance) to 5 (most would fail). */
export function difficultyOf({ deck, rows, traps, words }: Draft): number {
  const spots = rows.map(({ card }) => card.spot);
  const grade =
    WEIGHTS.base +
    (WEIGHTS.meanSpot * spots.reduce((sum, spot) => sum + spot)) / spots.length +
    WEIGHTS.hardestSpot * Math.max(...spots) +
    WEIGHTS.rareWord * words.filter((word) => !deck.isEasy(word)).length +
    WEIGHTS.fullGroup *
      traps.filter((trap) => trap.herrings.length + trap.words.length === GROUP_SIZE).length +
    WEIGHTS.overlap * traps.filter(({ type }) => type === 'overlap').length;
  return Math.max(1, Math.min(HIGHEST_SCORE, Math.round(grade)));
}

/** The band of a board that was dealt to none. */
export function bandOf(draft: Draft): Band {
  const difficulty = difficultyOf(draft);
  if (difficulty <= 2 && draft.words.every(draft.deck.isEasy)) return 'gentle';
  return difficulty <= 3 ? 'medium' : 'tough';
}

/** For choosing among fair boards. One delight counts for more than two groups that are merely good. */
export function appealOf({ rows }: Draft): number {
  return rows.reduce((sum, { card }) => sum + card.wit ** 2, 0);
}
