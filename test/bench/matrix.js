import { join } from 'node:path';
import { loadVectors, normalise, saveVectors } from '../../dist/vectors/index.js';
import { dot, mapRows, rowsOf } from '../../dist/vectors/vectors.js';
import { kipper, percentile, python, round, VECTORS } from './measure.js';

const DIMENSIONS = 100;

/** One more than the 32 wanted, since faiss finds each word itself. */
const FAISS = `
import numpy
x = numpy.load(sys.argv[1])
started = time.time()
index = faiss.IndexFlatIP(x.shape[1])
index.add(x)
index.search(x, 33)
print(time.time() - started)`;

export default async function matrix(scratch) {
  const table = {};
  for (const limit of [3000, 10_000, 30_000]) {
    const loaded = await loadVectors(VECTORS, { limit });
    const unit = normalise(mapRows(loaded, (row) => row.subarray(0, DIMENSIONS), DIMENSIONS));
    const path = join(scratch, 'unit.npy');
    await saveVectors(path, unit);
    const own = medianOfThree(
      () => JSON.parse(kipper('vectors', 'matrix', path, '--top', '32', '--json').stdout).seconds,
    );
    const faiss = medianOfThree(() => python('faiss', FAISS, path));
    const other = faiss ?? plainLoop(unit);
    table[`n = ${limit}`] = {
      'Kipper s': round(own),
      [faiss ? 'faiss s' : 'plain loop s']: other,
      ratio: round(own / other),
    };
  }
  return table;
}

function medianOfThree(measure) {
  return percentile([measure(), measure(), measure()], 0.5);
}

/** The matrix alone, with no top 32. */
function plainLoop(unit) {
  const [rows, scores, started] = [rowsOf(unit), new Float32Array(unit.words.length), performance.now()];
  for (const row of rows)
    for (let other = 0; other < rows.length; other++) scores[other] = dot(row, rows[other]);
  return round((performance.now() - started) / 1000);
}
