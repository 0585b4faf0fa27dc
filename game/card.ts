import { type Category, isWordplay, type Scores, scoresOf } from './category.ts';
import { labelWords, stemsOf } from './word-forms.ts';

/** A category, made ready for quick questions. */
export interface Card extends Omit<Category, keyof Scores>, Scores {
  /** Its place among all the categories. */
  id: number;
  /** Every word that must not share its board, except as one of its four. */
  bars: Set<string>;
  /** The roots of the words in its label. */
  labelStems: number[];
  isWordplay: boolean;
  /** Whether it is one of a list's groups. */
  isListed: boolean;
  /** How readily it is dealt. */
  weight: number;
}

/** Each point of wit makes a card this many times as likely. */
const WIT_GAIN = 2.5;

/** One shared word is a trap, and two may be chance. */
const MOST_OVERLAP = 2;

export function toCard(category: Category, id: number, isListed = false): Card {
  const { label, kind, origin, words, also, close, near, beside, notes, definitions, doubtful } = category;
  const { spot, wit, child, bait } = scoresOf(category);
  // Named one by one, and not spread, so that all cards have one shape and are quick to read.
  return {
    id,
    label,
    kind,
    origin,
    words,
    also,
    close,
    near,
    beside,
    notes,
    definitions,
    doubtful,
    spot,
    wit,
    child,
    bait,
    bars: new Set([...words, ...also, ...close]),
    labelStems: labelWords(label).flatMap(numberedStems),
    isWordplay: isWordplay(kind),
    isListed,
    weight: WIT_GAIN ** wit,
  };
}

/** A word's roots, hashed so that they are quick to compare. A clash only keeps two words apart. */
export function numberedStems(word: string): number[] {
  return stemsOf(word).map(
    (stem) => [...stem].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16_777_619), 0) >> 2,
  );
}

/** Whether two categories are about the same thing, so that players could not keep them apart. */
export function areAkin(a: Card, b: Card): boolean {
  return overlap(a, b) > MOST_OVERLAP || overlap(b, a) > MOST_OVERLAP;
}

function overlap({ words }: Card, { bars }: Card): number {
  let count = 0;
  for (const word of words) if (bars.has(word)) count++;
  return count;
}
