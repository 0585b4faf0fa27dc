import { appendFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { loadVectors, rowOf } from '../../dist/vectors/index.js';
import { kipper, python, VECTORS } from './measure.js';

const ROWS = 100_000;

const GENSIM = `
started = time.time()
gensim.models.KeyedVectors.load_word2vec_format(sys.argv[1], no_header=True)
print(time.time() - started)`;

/** GloVe text of 100 dimensions: one block of rows, then twenty-five, of which two words are wanted. */
export default async function reading(scratch) {
  const [vectors, path] = [await loadVectors(VECTORS, { limit: 10_000 }), join(scratch, 'glove.txt')];
  const rows = vectors.words.map((_, row) =>
    Array.from(rowOf(vectors, row).subarray(0, 100), (value) => value.toFixed(5)).join(' '),
  );
  const append = (block) =>
    appendFileSync(
      path,
      Array.from({ length: ROWS }, (_, row) => `w${block * ROWS + row} ${rows[row % rows.length]}\n`).join(
        '',
      ),
    );
  const measure = (...args) => {
    const { seconds, MB } = kipper('vectors', ...args);
    return { 'file MB': Math.round(statSync(path).size / 2 ** 20), 'Kipper s': seconds, 'peak MB': MB };
  };

  append(0);
  const small = { ...measure('info', path), 'gensim s': python('gensim', GENSIM, path) };
  for (let block = 1; block < 25; block++) append(block);
  return { '100,000 rows': small, '2,500,000 rows': measure('similarity', path, 'w1', 'w2499999') };
}
