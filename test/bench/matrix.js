import { join } from 'node:path';
import { loadVectors, normalise, saveVectors } from '../../dist/vectors/index.js';
import { dot, mapRows, rowsOf } from '../../dist/vectors/vectors.js';
import { kipper, median, python, RUNS, round, spread, VECTORS } from './measure.js';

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
    // Turn about, so that both sides meet the same drift in the machine's speed.
    const runs = Array.from({ length: RUNS }, () => ({
      own: JSON.parse(kipper('vectors', 'matrix', path, '--top', '32', '--json').stdout).seconds,
      faiss: python('faiss', FAISS, path),
    }));
    const plain = runs[0].faiss ? undefined : plainLoop(unit);
    table[`n = ${limit}`] = {
      'Kipper s': round(median(runs.map(({ own }) => own))),
      [plain ? 'plain loop s' : 'faiss s']: plain ?? median(runs.map(({ faiss }) => faiss)),
      ratio: spread(runs.map(({ own, faiss }) => own / (faiss ?? plain))),
    };
  }
  return table;
}

/** The matrix alone, with no top 32. */
function plainLoop(unit) {
  const [rows, scores, started] = [rowsOf(unit), new Float32Array(unit.words.length), performance.now()];
  for (const row of rows)
    for (let other = 0; other < rows.length; other++) scores[other] = dot(row, rows[other]);
  return round((performance.now() - started) / 1000);
}
