import type { Band } from './band.ts';
import type { Kind, Notes, Origin } from './category.ts';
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
  notes?: Notes;
  definitions?: Notes;
}

/** One way in which a board misleads. */
export interface Trap {
  /**
   * A false group borrows real words for a decoy category; a near miss sits beside a real one; an
   * overlap is a word of one real category that also fits another; a stray is a word of a list, in no group.
   */
  type: 'false-group' | 'near-miss' | 'overlap' | 'stray';
  /** Its name in `deal/traps/`. Stored boards may lack it. */
  shape?: string;
  /** The decoy's label, or that of the real category which the words seem to join. A stray has none. */
  label: string;
  herrings: string[];
  /** The words of real categories that take part. */
  words: string[];
}

export interface Board {
  /** A puzzle that a player made has none, and a stored one may not. */
  band?: Band;
  categories: Group[];
  herrings: string[];
  traps: Trap[];
  /** From 1 (at a glance) to 5 (most would fail). Only a dealt board has it. */
  difficulty?: number;
  /** On a board that was built around a list, the words that are from it. */
  listed?: string[];
}

/** A board with its tiles laid out. It is stored whole, so new data never alters it. */
export interface Puzzle extends Board {
  tiles: string[];
  /** Set anew whenever its maker changes the answer, so that games of different answers are not compared. */
  edition?: string;
}

/** A board's text alone. */
export interface Typed {
  categories: Pick<Group, 'label' | 'words'>[];
  herrings: string[];
}

export function wordsOf(board: Typed): string[] {
  return [...board.categories.flatMap((group) => group.words), ...board.herrings];
}

export function layOut(board: Board, random: Random): Puzzle {
  return { ...board, tiles: shuffled(wordsOf(board), random) };
}

/** A typed word in one Unicode spelling. */
export function plainWord(word: string): string {
  return word.normalize('NFKC').trim();
}

/** The form in which typed words are compared: letter case and Unicode spelling do not count. */
export function foldWord(word: string): string {
  return plainWord(word).toLowerCase();
}
