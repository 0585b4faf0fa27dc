import { byWord, meanOf, toUnit, type Vectors } from '../vectors.ts';
import { euclidean } from './distance.ts';
import { candidatesIn, type Found, findPhrases } from './phrases.ts';

export const AVERAGES = ['mean', 'weighted', 'median'] as const;
export type Average = (typeof AVERAGES)[number];

export interface QueryOptions {
  average?: Average;
  /** For `weighted`: the share of all text that a word makes up. */
  frequencyOf?: (word: string) => number;
}

export interface Query extends Found {
  vector: Float32Array;
}

/** Smooth inverse frequency: a word this common counts half as much as a rare one. */
const HALF_WEIGHT_FREQUENCY = 1e-3;

/** Weiszfeld's iteration stops at a step this short, or after this many. */
const SETTLED = 1e-7;
const MOST_STEPS = 1000;

/** The entries that a query might use. */
export function queryCandidates(text: string): string[] {
  return termsOf(text).flatMap((term) => candidatesIn(term.text));
}

/** Turns a word, a phrase, free text or an analogy ("king - man + woman") into the average of unit vectors. */
export function toQuery(
  text: string,
  vectors: Vectors,
  { average = 'mean', frequencyOf }: QueryOptions = {},
): Query {
  const rows = byWord(vectors);
  const terms = termsOf(text).map((term) => ({
    ...term,
    ...findPhrases(term.text, (entry) => rows.has(entry)),
  }));
  const [known, unknown] = [terms.flatMap((term) => term.known), terms.flatMap((term) => term.unknown)];
  const signs = terms.flatMap((term) => term.known.map(() => term.sign));
  // An average can do without a word, but an analogy cannot.
  if (known.length === 0 || (terms.length > 1 && terms.some((term) => term.known.length === 0))) {
    throw new Error(`There is no vector for: ${unknown.join(', ')}.`);
  }

  const units = known.map((word) => toUnit(rows.get(word) ?? new Float32Array()));
  if (average === 'median') {
    if (signs.includes(-1)) throw new Error('A median cannot take a word away. Use the mean for an analogy.');
    return { known, unknown, vector: geometricMedian(units) };
  }
  const weightOf = (word: string): number =>
    average === 'weighted' ? HALF_WEIGHT_FREQUENCY / (HALF_WEIGHT_FREQUENCY + (frequencyOf?.(word) ?? 0)) : 1;
  const vector = meanOf(
    units,
    vectors.dimensions,
    known.map((word, index) => signs[index] * weightOf(word)),
  );
  if (vector.every((value) => value === 0)) throw new Error(`The words of "${text}" cancel out.`);
  return { known, unknown, vector };
}

/** The point with the least total distance to the rows. One stray word pulls it less than it pulls the mean. */
export function geometricMedian(rows: Float32Array[]): Float32Array {
  let point = meanOf(rows, rows[0].length);
  for (let step = 0, moved = Infinity; step < MOST_STEPS && moved > SETTLED; step++) {
    const next = meanOf(
      rows,
      point.length,
      rows.map((row) => 1 / Math.max(SETTLED, euclidean(row, point))),
    );
    [point, moved] = [next, euclidean(next, point)];
  }
  return point;
}

function termsOf(text: string): { text: string; sign: number }[] {
  const parts = text.split(/\s+([-+])\s+/);
  return parts.flatMap((part, index) =>
    index % 2 === 0 ? [{ text: part, sign: parts[index - 1] === '-' ? -1 : 1 }] : [],
  );
}
