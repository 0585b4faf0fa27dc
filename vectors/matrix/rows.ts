import type { Vectors } from '../vectors.ts';
import { createWorkspace, openKernel } from './kernel.ts';

/** The n×n cosine matrix, a row at a time. */
export function* matrixRows(vectors: Vectors): Generator<Float32Array> {
  const workspace = createWorkspace(vectors, 0);
  const { memory, at, count } = workspace;
  const { fillRow } = openKernel(workspace);
  for (let word = 0; word < count; word++) {
    fillRow(word, at.row);
    yield new Float32Array(memory.buffer, at.row, count).slice();
  }
}
