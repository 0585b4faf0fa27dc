import { mapRows, type OnProgress, type Vectors } from '../vectors.ts';
import { measureSpread, principalAxes, project } from '../workbench/transforms.ts';
import { type Corpus, sentencesOf } from './corpus.ts';
import { NOISE_POWER, type TrainingSettings } from './settings.ts';
import { xorshift } from './xorshift.ts';

/** For each word, the words that it has a value with, and those values. */
type SparseRows = { columns: Int32Array; values: Float32Array }[];

/** Randomised SVD carries a few spare directions, and sharpens them all this many times. */
const SPARE_DIRECTIONS = 10;
const ROUNDS = 4;

/** A direction with less than this share of the strongest one's weight is only rounding. */
const NEGLIGIBLE = 1e-10;

/** Counts which words meet, keeps how much more often than by chance (PPMI), and shrinks that by SVD. */
export async function trainPpmi(
  corpus: Corpus,
  { size, window, seed }: TrainingSettings,
  onProgress?: OnProgress,
): Promise<Vectors> {
  const matrix = positivePmi(countMeetings(corpus, window === 'all' ? Infinity : window));
  if (matrix.every(({ columns }) => columns.length === 0))
    throw new Error('No two words of the corpus meet more often than by chance.');
  const { words } = corpus;
  const random = xorshift(seed);
  const dimensions = Math.min(words.length, size + SPARE_DIRECTIONS);
  let basis: Vectors = {
    words,
    dimensions,
    values: new Float32Array(words.length * dimensions).map(() => random() - 0.5),
  };

  for (let round = 1; round <= ROUNDS; round++) {
    basis = await rescale(multiply(matrix, basis), 0);
    basis = await rescale(multiply(matrix, basis, 'transposed'), 0);
    onProgress?.(round / ROUNDS);
  }
  // Weighting by the square roots of the singular values is known to suit similarity best.
  const vectors = await rescale(multiply(matrix, basis), 0.5);
  const kept = Math.min(size, vectors.dimensions);
  return mapRows(vectors, (row) => row.subarray(0, kept), kept);
}

function countMeetings(corpus: Corpus, window: number): Map<number, number>[] {
  const meetings = corpus.words.map(() => new Map<number, number>());
  for (const sentence of sentencesOf(corpus)) {
    sentence.forEach((word, at) => {
      const row = meetings[word];
      for (let near = Math.max(0, at - window); near <= at + window && near < sentence.length; near++) {
        if (near !== at) row.set(sentence[near], (row.get(sentence[near]) ?? 0) + 1);
      }
    });
  }
  return meetings;
}

function positivePmi(meetings: Map<number, number>[]): SparseRows {
  const totals = meetings.map((row) => [...row.values()].reduce((sum, count) => sum + count, 0));
  const noise = totals.map((total) => total ** NOISE_POWER);
  const allNoise = noise.reduce((sum, weight) => sum + weight, 0);
  return meetings.map((row, word) => {
    const cells = [...row]
      .map(([column, count]) => ({
        column,
        value: Math.log(count / totals[word] / (noise[column] / allNoise)),
      }))
      .filter(({ value }) => value > 0);
    return {
      columns: Int32Array.from(cells, ({ column }) => column),
      values: Float32Array.from(cells, ({ value }) => value),
    };
  });
}

function multiply(
  matrix: SparseRows,
  { words, dimensions, values: dense }: Vectors,
  side?: 'transposed',
): Vectors {
  const product = new Float32Array(dense.length);
  matrix.forEach(({ columns, values }, row) => {
    for (let cell = 0; cell < columns.length; cell++) {
      const to = (side ? columns[cell] : row) * dimensions;
      const from = (side ? row : columns[cell]) * dimensions;
      for (let index = 0; index < dimensions; index++)
        product[to + index] += values[cell] * dense[from + index];
    }
  });
  return { words, dimensions, values: product };
}

/** For a tall matrix U S Vᵀ, gives U S^power, strongest direction first. A power of 0 makes it orthonormal. */
async function rescale(tall: Vectors, power: number): Promise<Vectors> {
  const { count, mean, covariance } = await measureSpread(() => [tall]);
  const size = tall.dimensions;
  const gram = covariance.map(
    (value, cell) => value * (count - 1) + count * mean[Math.floor(cell / size)] * mean[cell % size],
  );
  const directions = await principalAxes(gram, size);
  const axes = directions
    .filter(({ variance }) => variance > NEGLIGIBLE * directions[0].variance)
    .map(({ axis, variance }) => axis.map((value) => value * variance ** ((power - 1) / 2)));
  return project(tall, { mean: new Float64Array(size), axes });
}
