import { findNeighbours, neighboursOf } from '../matrix/neighbours.ts';
import { type OnProgress, rowOf, selectWords, type Vectors } from '../vectors.ts';
import { euclidean } from './distance.ts';

/** How one word's neighbours differ between two spaces. */
export interface Shift {
  word: string;
  /** Neighbours in both, over neighbours in either (intersection over union). */
  overlap: number;
  neighbours: [first: string[], second: string[]];
}

export interface Comparison {
  /** Words in both spaces. Neighbours are looked for among these alone. */
  shared: number;
  meanOverlap: number;
  /** How many words have an overlap in each tenth, from [0, 0.1) to [0.9, 1]. */
  histogram: number[];
  /** Euclidean, between each word's two vectors. Null unless the dimensions agree. */
  distance: { total: number; mean: number } | null;
  /** For every shared word, in the first space's order. */
  shifts: Shift[];
}

const BINS = 10;

export async function compare(
  first: Vectors,
  second: Vectors,
  top = 10,
  onProgress?: OnProgress,
): Promise<Comparison> {
  const b = selectWords(second, first.words);
  const a = selectWords(first, b.words);
  const { words } = b;
  if (words.length < 2)
    throw new Error(`The two spaces share ${words.length === 0 ? 'no words' : 'only one word'}.`);

  const inFirst = await findNeighbours(a, top, { onProgress: (done) => onProgress?.(done / 2) });
  const inSecond = await findNeighbours(b, top, { onProgress: (done) => onProgress?.(0.5 + done / 2) });
  const shifts = words.map((word, row): Shift => {
    const [before, after] = [inFirst, inSecond].map((lists) =>
      neighboursOf(lists, row).map(({ index }) => words[index]),
    );
    const common = before.filter((other) => after.includes(other)).length;
    return { word, overlap: common / (before.length + after.length - common), neighbours: [before, after] };
  });

  const histogram = Array<number>(BINS).fill(0);
  for (const { overlap } of shifts) histogram[Math.min(BINS - 1, Math.floor(overlap * BINS))]++;
  const total =
    a.dimensions === b.dimensions
      ? sum(words.map((_, row) => euclidean(rowOf(a, row), rowOf(b, row))))
      : null;
  return {
    shared: words.length,
    meanOverlap: sum(shifts.map(({ overlap }) => overlap)) / words.length,
    histogram,
    distance: total === null ? null : { total, mean: total / words.length },
    shifts,
  };
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
