import { xorshift } from '../training/xorshift.ts';
import { normalise, type OnProgress, rowsOf, type Vectors } from '../vectors.ts';
import { reshape } from './transforms.ts';

export const MAP_METHODS = ['pca', 'umap'] as const;
export type MapMethod = (typeof MAP_METHODS)[number];

const UMAP_NEIGHBOURS = 15;

/** A point on a plane for each word, with similar words near each other. The same vectors give the same map. */
export async function flatten(
  vectors: Vectors,
  method: MapMethod = 'pca',
  onProgress?: OnProgress,
): Promise<[x: number, y: number][]> {
  const unit = normalise(vectors);
  // UMAP needs more words than it takes neighbours.
  if (method === 'pca' || unit.words.length <= UMAP_NEIGHBOURS) {
    return rowsOf(await reshape(unit, { pca: Math.min(2, unit.dimensions) })).map(([x, y = 0]) => [x, y]);
  }
  const { UMAP } = await import('umap-js');
  const umap = new UMAP({ nNeighbors: UMAP_NEIGHBOURS, random: xorshift(1) });
  const epochs = umap.initializeFit(rowsOf(unit).map((row) => Array.from(row)));
  for (let epoch = 1; epoch <= epochs; epoch++) {
    umap.step();
    onProgress?.(epoch / epochs);
  }
  return umap.getEmbedding().map(([x, y]) => [x, y]);
}
