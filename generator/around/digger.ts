import type { Category } from '../../game/category.ts';
import type { Find } from '../miners/miner.ts';

/** A group in its words' plain forms, before it is cut to a list's measure. */
export interface Lead extends Find, Pick<Category, 'origin' | 'beside'> {
  /** Whether its words go from easiest to hardest. */
  isGraded?: boolean;
  /** For a spelling: whether any word at all arguably has it. */
  fits?(word: string): boolean;
}

/** Starts from one word, and gives the groups that have it, best first. */
export type Digger = (word: string) => Lead[];
