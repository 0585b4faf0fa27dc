import type { ByteSource } from '../../files/byte-source.ts';
import { CHUNK_BYTES } from '../../files/byte-stream.ts';
import { type OnProgress, rowOf, selectWords, type Vectors } from '../vectors.ts';
import type { Batch } from './batch.ts';
import { modelBytes } from './fasttext-bytes.ts';
import {
  checkEnd,
  isFastText,
  type Model,
  openModel,
  readMatrixRows,
  type Settings,
} from './fasttext-model.ts';

/** What a reader is after, so that no other word's vector need be worked out. */
export interface Interest {
  mayWant?: (word: string) => boolean;
  /** How many are likely to be taken. */
  limit?: number;
  onProgress?: OnProgress;
}

/** Words as one character for each byte, which is how they are hashed, and their own rows if they have them. */
interface Entries {
  spellings: string[];
  rows?: number[];
}

/** Each pass over the matrix works out at most this many words, and this many values (256 MB). */
const PASS_WORDS = 2 ** 18;
const PASS_VALUES = 2 ** 26;

/** It is quicker to read through a gap this short than to ask twice. */
const GAP_BYTES = 2 ** 17;

/** Reads the vocabulary of a native fastText model. A word's vector is the mean of its own row and its n-grams'. */
export async function* readFastText(
  source: ByteSource,
  { mayWant, limit = Infinity, onProgress }: Interest,
): AsyncGenerator<Batch> {
  const bytes = await modelBytes(source);
  try {
    const [spellings, rows]: [string[], number[]] = [[], []];
    const model = await openModel(bytes, (word, row) => {
      // The first word is always read, so that there is a batch to give the dimensions.
      if (row > 0 && mayWant && !mayWant(word.toString())) return;
      spellings.push(word.toString('latin1'));
      rows.push(row);
    });
    const { dimensions } = model;
    const passSize = Math.min(rows.length, PASS_WORDS, Math.floor(PASS_VALUES / dimensions));
    const sums = new Float32Array(passSize * dimensions);
    const batchSize = Math.ceil(CHUNK_BYTES / 4 / dimensions);
    for (
      let start = 0, end = Math.min(passSize, Math.max(1, limit));
      start < rows.length;
      [start, end] = [end, end + passSize]
    ) {
      const pass = { spellings: spellings.slice(start, end), rows: rows.slice(start, end) };
      const [size, expected] = [pass.rows.length, Math.min(rows.length, Math.max(end, limit))];
      await workOut(model, pass, sums, (share) => onProgress?.((start + share * size) / expected));
      // Before any row is given, since the taker may stop early.
      if (start === 0) await checkEnd(model);
      for (let first = 0; first < size; first += batchSize) {
        const words = pass.spellings
          .slice(first, first + batchSize)
          .map((word) => Buffer.from(word, 'latin1').toString());
        const values = sums.slice(first * dimensions, (first + words.length) * dimensions);
        yield {
          words,
          dimensions,
          values,
          placeOf: (row) => `${source.name}, word ${pass.rows[first + row] + 1}`,
        };
      }
    }
  } finally {
    await bytes.close();
  }
}

/** Vectors from n-grams alone, for those of the words that have any. Nothing, if the file is of another format. */
export async function fromNgrams(source: ByteSource, words: readonly string[]): Promise<Vectors | undefined> {
  const bytes = await modelBytes(source);
  try {
    if (!(await isFastText(bytes))) return undefined;
    const model = await openModel(bytes);
    const { dimensions } = model;
    const vectors = { words: [...words], dimensions, values: new Float32Array(words.length * dimensions) };
    await workOut(
      model,
      { spellings: words.map((word) => Buffer.from(word).toString('latin1')) },
      vectors.values,
    );
    if (!vectors.values.every(Number.isFinite))
      throw new Error(`${source.name} is a damaged fastText model: an n-gram's vector is NaN or infinite.`);
    return selectWords(
      vectors,
      words.filter((_, row) => rowOf(vectors, row).some(Boolean)),
    );
  } finally {
    await bytes.close();
  }
}

/** Fills `sums` with the words' vectors. It goes through the matrix once, in order, and holds a block at a time. */
async function workOut(
  model: Model,
  entries: Entries,
  sums: Float32Array,
  onProgress?: OnProgress,
): Promise<void> {
  const { dimensions } = model;
  const { rows, users, counts } = usesOf(entries, model);
  const [mostRows, gapRows] = [CHUNK_BYTES, GAP_BYTES].map((size) => size / 4 / dimensions);
  sums.fill(0, 0, counts.length * dimensions);
  for (let use = 0; use < rows.length; ) {
    const first = rows[use];
    let end = use + 1;
    while (end < rows.length && rows[end] - first < mostRows && rows[end] - rows[end - 1] <= gapRows) end++;
    const block = await readMatrixRows(model, first, rows[end - 1] - first + 1);
    for (; use < end; use++)
      addRow(sums, users[use], block, rows[use] - first, dimensions, 1 / counts[users[use]]);
    onProgress?.(use / rows.length);
  }
}

/** Every use of a row by a word, in the order of the rows, and how many rows each word uses. */
function usesOf(
  { spellings, rows }: Entries,
  model: Model,
): Record<'rows' | 'users' | 'counts', Uint32Array> {
  const { length } = spellings;
  const rowsOf = (word: number): number[] => ngramRows(spellings[word], model).concat(rows?.[word] ?? []);
  const counts = Uint32Array.from(spellings, (_, word) => rowsOf(word).length);
  // A row and its user are one number, so that a plain sort will do.
  const uses = new Float64Array(counts.reduce((sum, count) => sum + count, 0));
  for (let word = 0, at = 0; word < length; word++)
    for (const row of rowsOf(word)) uses[at++] = row * length + word;
  uses.sort();
  const [usedRows, users] = [new Uint32Array(uses.length), new Uint32Array(uses.length)];
  uses.forEach((use, at) => {
    usedRows[at] = use / length;
    users[at] = use - usedRows[at] * length;
  });
  return { rows: usedRows, users, counts };
}

function addRow(
  sums: Float32Array,
  word: number,
  block: Float32Array,
  row: number,
  dimensions: number,
  scale: number,
): void {
  for (let at = 0; at < dimensions; at++)
    sums[word * dimensions + at] += scale * block[row * dimensions + at];
}

/** The rows of the n-grams of "<word>". fastText hashes them by FNV-1a, but with each byte taken as signed. */
function ngramRows(spelling: string, { shortest, longest, buckets, wordCount }: Settings): number[] {
  const text = `<${spelling}>`;
  const continues = (at: number): boolean => (text.charCodeAt(at) & 0xc0) === 0x80;
  const rows: number[] = [];
  for (let start = 0; start < text.length; start++) {
    if (continues(start)) continue;
    let hash = 0x811c9dc5;
    for (let end = start, length = 1; end < text.length && length <= longest; length++) {
      do hash = Math.imul(hash ^ ((text.charCodeAt(end) << 24) >> 24), 0x01000193);
      while (continues(++end));
      const isBracket = length === 1 && (start === 0 || end === text.length);
      if (length >= shortest && !isBracket) rows.push(wordCount + ((hash >>> 0) % buckets));
    }
  }
  return rows;
}
