import type { Category } from '../../game/category.ts';
import { labelWords, stemsOf } from '../../game/word-forms.ts';
import type { Lexicon } from '../lexicon/lexicon.ts';
import type { Space } from '../space.ts';

/** What every miner digs in. */
export interface Ground {
  /** The listed words that can stand on a tile, in alphabetical order. */
  words: Set<string>;
  lexicon: Lexicon;
  space: Space;
}

/** A category as a miner or a theme first gives it, best members first. */
export interface Find
  extends Pick<
    Category,
    'label' | 'kind' | 'words' | 'also' | 'doubtful' | 'spot' | 'wit' | 'child' | 'notes'
  > {
  /** Near misses that a theme or a verdict names. */
  near?: string[];
  /** Words to keep off its board that nobody would group under it unprompted. */
  close?: string[];
  /** The members that need no review, where that is not all of them. */
  sure?: string[];
}

export type Miner = (ground: Ground) => Find[];

/** Past this many, members are the doubtful ones. */
const MOST_MEMBERS = 12;

/** Keeps the best members that are no form of each other or of the label. The rest still fit. */
export function trimmed(find: Find): Find {
  const taken = new Set(labelWords(find.label).flatMap(stemsOf));
  const words: string[] = [];
  for (const word of find.words) {
    if (words.length === MOST_MEMBERS) break;
    const stems = stemsOf(word);
    if (stems.some((stem) => taken.has(stem))) continue;
    words.push(word);
    for (const stem of stems) taken.add(stem);
  }
  return { ...find, words, also: [...find.words, ...find.also] };
}
