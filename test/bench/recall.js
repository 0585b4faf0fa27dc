import { join } from 'node:path';
import { loadVectors, nearest, openIndex, rowOf, saveVectors } from '../../dist/vectors/index.js';
import { kipper, round, VECTORS } from './measure.js';

const QUERIES = 300;

export default async function recall(scratch) {
  const [vectors, path] = [await loadVectors(VECTORS, { limit: 100_000 }), join(scratch, 'vectors.npy')];
  await saveVectors(path, vectors);
  const { seconds } = kipper('vectors', 'index', path);
  const index = await openIndex(path);
  let hits = 0;
  for (let query = 0; query < QUERIES; query++) {
    const row = Math.floor((query * vectors.words.length) / QUERIES);
    const [vector, search] = [rowOf(vectors, row), { except: [vectors.words[row]] }];
    const exact = (await nearest(vectors, vector, search)).map(({ word }) => word);
    hits += (await index.nearest(vector, search)).filter(({ word }) => exact.includes(word)).length;
  }
  return {
    words: vectors.words.length,
    'seconds to build': seconds,
    'recall@10': round(hits / QUERIES / 10),
  };
}
