import type { Vectors } from '../vectors.ts';

/** Some rows of a file, as a format's reader gives them. */
export interface Batch extends Vectors {
  /** Where a row stands, for a message: "glove.txt, line 7". */
  placeOf(row: number): string;
}

/** Far beyond any embedding, and low enough that a false header cannot ask for much memory. */
const MOST_DIMENSIONS = 32_768;

export function checkDimensions(dimensions: number, place: string): void {
  if (dimensions >= 1 && dimensions <= MOST_DIMENSIONS) return;
  throw new Error(`${place}: a vector has from 1 to ${MOST_DIMENSIONS} values, not ${dimensions}.`);
}

export function checkCount(path: string, found: number, promised: number): void {
  if (found < promised)
    throw new Error(`${path} is cut off: it ends after ${found} of its ${promised} vectors.`);
  if (found > promised) throw new Error(`${path} has ${found} vectors, but its header says ${promised}.`);
}
