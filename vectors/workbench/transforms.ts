import { type Batches, byWord, dot, fromRows, mapRows, rowOf, type Vectors } from '../vectors.ts';

/** The mean and covariance of a set of vectors. */
export interface Spread {
  count: number;
  mean: Float64Array;
  /** Row after row, with n - 1 as its divisor. */
  covariance: Float64Array;
}

/** Subtracts `mean`, then takes the dot product with each axis, if there are any. */
export interface Projection {
  mean: Float64Array;
  axes?: Float64Array[];
}

export interface Shaping {
  /** Keeps this many principal components. */
  pca?: number;
  /** Scales every component to a variance of 1. */
  whiten?: boolean;
}

/** A component with less than this share of the largest one's variance is only rounding. */
const NEGLIGIBLE = 1e-10;

/** One pass over the vectors, in flat memory. */
export async function measureSpread(batches: Batches): Promise<Spread> {
  let [count, size] = [0, 0];
  let [origin, sums, products] = [new Float64Array(), new Float64Array(), new Float64Array()];
  for await (const batch of batches()) {
    for (let index = 0; index < batch.words.length; index++) {
      const row = rowOf(batch, index);
      // Measuring from the first vector keeps a large mean from swamping a small spread.
      if (count++ === 0) {
        size = row.length;
        [origin, sums, products] = [
          new Float64Array(row),
          new Float64Array(size),
          new Float64Array(size * size),
        ];
      }
      accumulate(
        origin.map((value, at) => row[at] - value),
        sums,
        products,
      );
    }
  }
  if (count < 2)
    throw new Error(`It takes two vectors or more to measure their spread, and there are ${count}.`);
  const covariance = products.map((_, cell) => {
    const [a, b] = [Math.floor(cell / size), cell % size];
    return (products[Math.min(a, b) * size + Math.max(a, b)] - (sums[a] * sums[b]) / count) / (count - 1);
  });
  return { count, mean: origin.map((value, at) => value + sums[at] / count), covariance };
}

/** Centring, and on top of it any PCA and whitening. */
export async function fitProjection(
  { mean, covariance }: Spread,
  { pca, whiten }: Shaping = {},
): Promise<Projection> {
  if (pca === undefined && !whiten) return { mean };
  if (pca !== undefined && pca > mean.length)
    throw new Error(`PCA cannot make ${pca} dimensions out of ${mean.length}.`);
  const components = (await principalAxes(covariance, mean.length)).slice(0, pca);
  if (!whiten) return { mean, axes: components.map(({ axis }) => axis) };
  const real = components.filter(({ variance }) => variance > NEGLIGIBLE * components[0].variance);
  if (real.length === 0) throw new Error('The vectors are all the same, so they cannot be whitened.');
  return { mean, axes: real.map(({ axis, variance }) => axis.map((value) => value / Math.sqrt(variance))) };
}

export function project(vectors: Vectors, { mean, axes }: Projection): Vectors {
  if (vectors.dimensions !== mean.length) {
    throw new Error(
      `The projection is for ${mean.length} dimensions, and the vectors have ${vectors.dimensions}.`,
    );
  }
  const change = (row: Float32Array): ArrayLike<number> => {
    const centred = mean.map((value, index) => row[index] - value);
    return axes ? axes.map((axis) => dot(axis, centred)) : centred;
  };
  return mapRows(vectors, change, axes?.length);
}

/** Centres vectors that are in memory, with any PCA and whitening. */
export async function reshape(vectors: Vectors, shaping: Shaping): Promise<Vectors> {
  return project(vectors, await fitProjection(await measureSpread(() => [vectors]), shaping));
}

/** Makes a function that joins each word's vector in `other` to its own. A word that `other` lacks gets zeros. */
export function stacker(other: Vectors): (vectors: Vectors) => Vectors {
  const extra = byWord(other);
  return (vectors) => {
    const dimensions = vectors.dimensions + other.dimensions;
    const rows = vectors.words.map((word, index) => {
      const row = new Float32Array(dimensions);
      row.set(rowOf(vectors, index));
      row.set(extra.get(word) ?? [], vectors.dimensions);
      return row;
    });
    return fromRows(vectors.words, rows, dimensions);
  };
}

/** The eigenvectors of a symmetric matrix, largest first, each turned so that its largest value is positive. */
export async function principalAxes(
  matrix: Float64Array,
  size: number,
): Promise<{ axis: Float64Array; variance: number }[]> {
  const { EigenvalueDecomposition, Matrix } = await import('ml-matrix');
  const solved = new EigenvalueDecomposition(Matrix.from1DArray(size, size, Array.from(matrix)), {
    assumeSymmetric: true,
  });
  const columns = solved.eigenvectorMatrix;
  return solved.realEigenvalues
    .map((variance, index) => {
      const column = columns.getColumn(index);
      const sign = Math.sign(column.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a)));
      return { axis: Float64Array.from(column, (value) => sign * value), variance };
    })
    .sort((a, b) => b.variance - a.variance);
}

/** Adds a row to the sums, and its products to the upper triangle. */
function accumulate(row: Float64Array, sums: Float64Array, products: Float64Array): void {
  const size = row.length;
  for (let a = 0; a < size; a++) {
    sums[a] += row[a];
    for (let b = a; b < size; b++) products[a * size + b] += row[a] * row[b];
  }
}
