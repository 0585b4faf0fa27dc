/** One vector a word, row after row in a single array. */
export interface Vectors {
  words: string[];
  dimensions: number;
  values: Float32Array;
}

/** Vectors a batch at a time, so that a file of any size can pass through. It can be read again. */
export type Batches = () => AsyncIterable<Vectors> | Iterable<Vectors>;

/** Told the share of a long job that is done, from 0 to 1. */
export type OnProgress = (fraction: number) => void;

/** Told what was left out of a file, or guessed about it. */
export type OnNotice = (notice: string) => void;

export type Vector = Float32Array | Float64Array;

export function rowOf({ values, dimensions }: Vectors, index: number): Float32Array {
  return values.subarray(index * dimensions, (index + 1) * dimensions);
}

export function rowsOf(vectors: Vectors): Float32Array[] {
  return vectors.words.map((_, index) => rowOf(vectors, index));
}

export function fromRows(
  words: string[],
  rows: ArrayLike<number>[],
  dimensions = rows[0]?.length ?? 0,
): Vectors {
  if (words.length !== rows.length)
    throw new Error(`There are ${words.length} words but ${rows.length} vectors.`);
  const values = new Float32Array(words.length * dimensions);
  rows.forEach((row, index) => {
    if (row.length !== dimensions)
      throw new Error(`"${words[index]}" has ${row.length} dimensions, not ${dimensions}.`);
    values.set(row, index * dimensions);
  });
  return { words, dimensions, values };
}

export function byWord(vectors: Vectors): Map<string, Float32Array> {
  return new Map(vectors.words.map((word, index) => [word, rowOf(vectors, index)]));
}

/** The vectors of those of the words that have one, in the words' order. */
export function selectWords(vectors: Vectors, wanted: readonly string[]): Vectors {
  const rows = byWord(vectors);
  const words = wanted.filter((word) => rows.has(word));
  return fromRows(
    words,
    words.flatMap((word) => rows.get(word) ?? []),
    vectors.dimensions,
  );
}

export function mapRows(
  vectors: Vectors,
  change: (row: Float32Array) => ArrayLike<number>,
  dimensions = vectors.dimensions,
): Vectors {
  const values = new Float32Array(vectors.words.length * dimensions);
  for (let index = 0; index < vectors.words.length; index++)
    values.set(change(rowOf(vectors, index)), index * dimensions);
  return { words: vectors.words, dimensions, values };
}

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}

export function cosine(a: Vector, b: Vector): number {
  return dot(a, b) / (Math.sqrt(dot(a, a) * dot(b, b)) || 1);
}

/** The mean of some rows, each counted by its weight. */
export function meanOf(
  rows: readonly Float32Array[],
  dimensions: number,
  weights?: readonly number[],
): Float32Array {
  const sum = new Float64Array(dimensions);
  let total = 0;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const weight = weights?.[at] ?? 1;
    total += Math.abs(weight);
    for (let index = 0; index < dimensions; index++) sum[index] += weight * row[index];
  }
  return divided(sum, total || 1);
}

/** The vector scaled to length 1. A zero vector stays zero. */
export function toUnit(vector: Float32Array): Float32Array {
  return divided(vector, Math.sqrt(dot(vector, vector)) || 1);
}

function divided(vector: Vector, divisor: number): Float32Array {
  const result = new Float32Array(vector.length);
  for (let index = 0; index < vector.length; index++) result[index] = vector[index] / divisor;
  return result;
}

/** Subtracts the mean vector, without which all frequent words look alike. */
export function centre(vectors: Vectors): Vectors {
  const mean = meanOf(rowsOf(vectors), vectors.dimensions);
  return { ...vectors, values: vectors.values.map((value, index) => value - mean[index % mean.length]) };
}

/** Scales every vector to length 1, so that a dot product is a cosine. */
export function normalise(vectors: Vectors): Vectors {
  return mapRows(vectors, toUnit);
}

export function sliceRows({ words, dimensions, values }: Vectors, start: number, end: number): Vectors {
  return {
    words: words.slice(start, end),
    dimensions,
    values: values.subarray(start * dimensions, end * dimensions),
  };
}

/** As `centre` and then `normalise`, but it overwrites the values, and so needs no more memory. */
export function standardiseInPlace(vectors: Vectors): Vectors {
  const rows = rowsOf(vectors);
  const mean = meanOf(rows, vectors.dimensions);
  for (const row of rows) {
    for (let index = 0; index < row.length; index++) row[index] -= mean[index];
    const length = Math.sqrt(dot(row, row)) || 1;
    for (let index = 0; index < row.length; index++) row[index] /= length;
  }
  return vectors;
}
