import { execFileSync } from 'node:child_process';
import { appendFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { loadVectors, rowOf } from '../../dist/vectors/index.js';
import { kipper, median, python, RUNS, round, spread, VECTORS } from './measure.js';

const ROWS = 100_000;

const GENSIM = `
started = time.time()
gensim.models.KeyedVectors.load_word2vec_format(sys.argv[1], no_header=True)
print(time.time() - started)`;

/** In a new process, like gensim's, and timed likewise from after the import. */
const OWN = `
const { loadVectors } = await import('${new URL('../../dist/vectors/index.js', import.meta.url)}');
const started = performance.now();
await loadVectors(process.argv[1]);
console.log((performance.now() - started) / 1000);`;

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
  const megabytes = () => Math.round(statSync(path).size / 2 ** 20);

  append(0);
  const runs = Array.from({ length: RUNS }, () => ({
    own: Number(execFileSync(process.execPath, ['--input-type=module', '-e', OWN, path])),
    gensim: python('gensim', GENSIM, path),
  }));
  const load = {
    'file MB': megabytes(),
    'Kipper s': round(median(runs.map(({ own }) => own))),
    ...(runs[0].gensim && {
      'gensim s': median(runs.map(({ gensim }) => gensim)),
      ratio: spread(runs.map(({ own, gensim }) => own / gensim)),
    }),
  };
  for (let block = 1; block < 25; block++) append(block);
  const { seconds, MB } = kipper('vectors', 'similarity', path, 'w1', 'w2499999');
  return {
    'Load 100,000 rows': load,
    'Find two of 2,500,000': { 'file MB': megabytes(), 'Kipper s': seconds, 'peak MB': MB },
  };
}
