import type { Kind, Origin } from './category.ts';
import { type Random, shuffled } from './random.ts';

export const GROUP_SIZE = 4;
export const GROUP_COUNT = 3;
export const HERRING_COUNT = 4;

/** Four words of one category, as they stand on a board. */
export interface Group {
  label: string;
  kind: Kind;
  origin: Origin;
  /** The first is the one that a level with pins gives away. */
  words: string[];
}

/** Why some herrings are on the board. */
export interface Trap {
  /** A false group borrows real words for a decoy category; a near miss sits beside a real one. */
  type: 'false-group' | 'near-miss';
  /** The decoy's label, or the label of the category that is nearly hit. */
  label: string;
  herrings: string[];
  /** The words of real categories that the herrings seem to belong with. */
  words: string[];
}

export interface Board {
  categories: Group[];
  herrings: string[];
  traps: Trap[];
  /** From 1 (gentle) to 5 (fiendish). */
  difficulty: number;
}

/** A board with its tiles laid out. It is stored whole, so new data never alters it. */
export interface Puzzle extends Board {
  tiles: string[];
}

export function wordsOf(board: Pick<Board, 'categories' | 'herrings'>): string[] {
  return [...board.categories.flatMap((group) => group.words), ...board.herrings];
}

export function layOut(board: Board, random: Random): Puzzle {
  return { ...board, tiles: shuffled(wordsOf(board), random) };
}

/** The form in which typed words are compared: letter case and Unicode spelling do not count. */
export function foldWord(word: string): string {
  return word.normalize('NFKC').trim().toLowerCase();
}
