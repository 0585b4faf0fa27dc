import { dot, rowOf, type Vectors } from './vectors.ts';

/** Rows and columns in a tile: its two blocks of vectors stay in the processor's cache. */
export const TILE = 128;

/** Fills `scores` (TILE × TILE) with the dot products of two blocks of rows. */
export function fillTile(unit: Vectors, firstRow: number, firstColumn: number, scores: Float32Array): void {
  const block = (first: number): Float32Array[] =>
    unit.words.slice(first, first + TILE).map((_, offset) => rowOf(unit, first + offset));
  const columns = block(firstColumn);
  block(firstRow).forEach((row, down) => {
    for (let across = 0; across < columns.length; across++)
      scores[down * TILE + across] = dot(row, columns[across]);
  });
}

/** The n×n cosine matrix of unit vectors, a row at a time. */
export function* matrixRows(unit: Vectors): Generator<Float32Array> {
  const rows = unit.words.map((_, index) => rowOf(unit, index));
  for (const row of rows) yield Float32Array.from(rows, (column) => dot(row, column));
}
