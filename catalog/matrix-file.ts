import { extname } from 'node:path';
import type { Content } from '../files/atomic-write.ts';
import { formatCsv } from '../files/csv.ts';
import { formatNpyHeader } from '../vectors/formats/npy.ts';
import { matrixRows } from '../vectors/matrix/rows.ts';
import type { Vectors } from '../vectors/vectors.ts';

/** How to write all n×n cosines, a row at a time, in the format that the path's extension names. */
export function matrixFormat(path: string): (unit: Vectors) => Content {
  const extension = extname(path).toLowerCase();
  if (extension === '.csv') return csvMatrix;
  if (extension === '.npy') return npyMatrix;
  throw new Error(`The matrix file must end in .csv or .npy, and ${path} does not.`);
}

function* csvMatrix(unit: Vectors): Generator<string> {
  yield formatCsv([['word', ...unit.words]]);
  let row = 0;
  for (const scores of matrixRows(unit)) {
    yield formatCsv([[unit.words[row++], ...Array.from(scores, (score) => Math.round(score * 1e6) / 1e6)]]);
  }
}

function* npyMatrix(unit: Vectors): Generator<Uint8Array> {
  yield formatNpyHeader('<f4', unit.words.length, unit.words.length);
  for (const scores of matrixRows(unit))
    yield new Uint8Array(scores.buffer, scores.byteOffset, scores.byteLength);
}
