import { fillTile, TILE } from './matrix.ts';
import type { Vectors } from './vectors.ts';

/** Each word's `k` nearest other words, nearest first, row after row. Ties go to the earlier word. */
export interface Neighbours {
  k: number;
  indexes: Int32Array;
  scores: Float32Array;
}

export function neighboursOf(
  { k, indexes, scores }: Neighbours,
  row: number,
): { index: number; score: number }[] {
  return Array.from({ length: k }, (_, rank) => ({
    index: indexes[row * k + rank],
    score: scores[row * k + rank],
  }));
}

/** Walks the upper triangle of the cosine matrix a tile at a time, keeping only each row's best. */
export async function findNeighbours(
  unit: Vectors,
  most: number,
  onProgress: (fraction: number) => void = () => {},
): Promise<Neighbours> {
  const count = unit.words.length;
  const k = Math.max(0, Math.min(most, count - 1));
  const best = { k, indexes: new Int32Array(count * k), scores: new Float32Array(count * k).fill(-Infinity) };
  const tile = new Float32Array(TILE * TILE);

  for (let top = 0; top < count; top += TILE) {
    const bottom = Math.min(count, top + TILE);
    for (let left = top; left < count; left += TILE) {
      fillTile(unit, top, left, tile);
      for (let row = top; row < bottom; row++) {
        for (let column = Math.max(left, row + 1); column < Math.min(count, left + TILE); column++) {
          const score = tile[(row - top) * TILE + column - left];
          offer(best, row, column, score);
          offer(best, column, row, score);
        }
      }
    }
    onProgress(1 - (1 - bottom / count) ** 2);
  }
  return best;
}

function offer({ k, indexes, scores }: Neighbours, row: number, index: number, score: number): void {
  let slot = (row + 1) * k - 1;
  if (score <= scores[slot]) return;
  for (; slot > row * k && scores[slot - 1] < score; slot--) {
    scores[slot] = scores[slot - 1];
    indexes[slot] = indexes[slot - 1];
  }
  scores[slot] = score;
  indexes[slot] = index;
}
