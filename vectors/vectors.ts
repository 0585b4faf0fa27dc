/** One vector a word, row after row in a single array. */
export interface Vectors {
  words: string[];
  dimensions: number;
  values: Float32Array;
}

export function rowOf({ values, dimensions }: Vectors, index: number): Float32Array {
  return values.subarray(index * dimensions, (index + 1) * dimensions);
}

export function indexWords({ words }: Vectors): Map<string, number> {
  return new Map(words.map((word, index) => [word, index]));
}

/** The vectors of those of the words that have one, in the words' order. */
export function selectWords(vectors: Vectors, wanted: readonly string[]): Vectors {
  const index = indexWords(vectors);
  const words = wanted.filter((word) => index.has(word));
  const values = new Float32Array(words.length * vectors.dimensions);
  words.forEach((word, row) => {
    values.set(rowOf(vectors, index.get(word) ?? 0), row * vectors.dimensions);
  });
  return { words, dimensions: vectors.dimensions, values };
}

export function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}

export function meanOf(rows: readonly Float32Array[], dimensions: number): Float32Array {
  const sum = new Float64Array(dimensions);
  for (const row of rows) for (let index = 0; index < dimensions; index++) sum[index] += row[index];
  return Float32Array.from(sum, (value) => value / (rows.length || 1));
}

/** The vector scaled to length 1. A zero vector stays zero. */
export function toUnit(vector: Float32Array): Float32Array {
  const length = Math.sqrt(dot(vector, vector)) || 1;
  return vector.map((value) => value / length);
}

/** Subtracts the mean vector, without which all frequent words look alike. */
export function centre(vectors: Vectors): Vectors {
  const rows = vectors.words.map((_, index) => rowOf(vectors, index));
  const mean = meanOf(rows, vectors.dimensions);
  return mapRows(vectors, (row) => row.map((value, index) => value - mean[index]));
}

/** Scales every vector to length 1, so that a dot product is a cosine. */
export function normalise(vectors: Vectors): Vectors {
  return mapRows(vectors, toUnit);
}

function mapRows(vectors: Vectors, change: (row: Float32Array) => Float32Array): Vectors {
  const values = new Float32Array(vectors.values.length);
  for (let index = 0; index < vectors.words.length; index++) {
    values.set(change(rowOf(vectors, index)), index * vectors.dimensions);
  }
  return { ...vectors, values };
}
