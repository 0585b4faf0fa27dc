const WORDS = ['the', 'herring', 'café', 'рыба', 'Paris', 'new_york', '鰊', 'a'];

const ints = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer);
const longs = (...values: number[]) => Buffer.from(BigInt64Array.from(values, BigInt).buffer);

/** A native fastText model whose values are a fixed pattern, so that gensim's figures for it hold. */
export function fastTextModel({
  words = WORDS,
  labels = [] as string[],
  dimensions = 3,
  buckets = 97,
  shortest = 3,
  longest = 6,
  version = 12,
  quantised = false,
} = {}) {
  const entry = (kind: number) => (word: string) => [Buffer.from(`${word}\0`), longs(5), Buffer.of(kind)];
  const matrix = (rows: number) => [
    Buffer.of(Number(quantised)),
    longs(rows, dimensions),
    Buffer.from(Float32Array.from({ length: rows * dimensions }, (_, at) => Math.sin(at * at + 1)).buffer),
  ];
  return Buffer.concat([
    ints(0x2f4f16ba, version, dimensions, 5, 5, 1, 5, 1, 2, labels.length ? 3 : 2),
    ints(buckets, shortest, longest, 100),
    Buffer.from(Float64Array.of(1e-4).buffer),
    ints(words.length + labels.length, words.length, labels.length),
    longs(4321, -1),
    ...words.flatMap(entry(0)),
    ...labels.flatMap(entry(1)),
    ...matrix(words.length + buckets),
    ...matrix(labels.length || words.length),
  ]);
}
