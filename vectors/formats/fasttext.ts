import type { ByteSource } from '../../files/byte-source.ts';
import { CHUNK_BYTES } from '../../files/byte-stream.ts';
import { type OnProgress, rowOf, selectWords, sliceRows, type Vectors } from '../vectors.ts';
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

/** A word as one character for each byte, which is how it is hashed, and its own row if it has one. */
interface Entry {
  spelling: string;
  row?: number;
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
    const entries: Required<Entry>[] = [];
    const model = await openModel(bytes, (word, row) => {
      // The first word is always read, so that there is a batch to give the dimensions.
      if (row === 0 || !mayWant || mayWant(word.toString()))
        entries.push({ spelling: word.toString('latin1'), row });
    });
    const batchSize = Math.ceil(CHUNK_BYTES / 4 / model.dimensions);
    for (let done = 0; done < entries.length; ) {
      const pass = entries.slice(done, done + Math.min(passSize(model), done === 0 ? limit : Infinity));
      const vectors = await workOut(model, pass, (share) =>
        onProgress?.(
          (done + share * pass.length) / Math.max(done + pass.length, Math.min(limit, entries.length)),
        ),
      );
      // Before any row is given, since the taker may stop early.
      if (done === 0) await checkEnd(model);
      for (let first = 0; first < pass.length; first += batchSize) {
        const placeOf = (row: number): string => `${source.name}, word ${pass[first + row].row + 1}`;
        yield { ...sliceRows(vectors, first, first + batchSize), placeOf };
      }
      done += pass.length;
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
    const entries = words.map((word) => ({ spelling: Buffer.from(word).toString('latin1') }));
    const vectors = { ...(await workOut(await openModel(bytes), entries)), words: [...words] };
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

function passSize({ dimensions }: Settings): number {
  return Math.min(PASS_WORDS, Math.floor(PASS_VALUES / dimensions));
}

/** Goes through the matrix once, in order, adding each row to the words that use it and then letting it go. */
async function workOut(model: Model, entries: Entry[], onProgress?: OnProgress): Promise<Vectors> {
  const { dimensions } = model;
  const shares = new Float32Array(entries.length);
  // A row and a word that uses it are one number, so that a plain sort puts the rows in order.
  const pairs: number[] = [];
  entries.forEach(({ spelling, row }, index) => {
    const rows = [...(row === undefined ? [] : [row]), ...ngramRows(spelling, model)];
    shares[index] = 1 / rows.length;
    for (const used of rows) pairs.push(used * entries.length + index);
  });
  const uses = Float64Array.from(pairs).sort();
  const rowOfUse = (use: number): number => Math.floor(uses[use] / entries.length);

  const values = new Float32Array(entries.length * dimensions);
  const [mostRows, gapRows] = [CHUNK_BYTES, GAP_BYTES].map((size) => size / 4 / dimensions);
  for (let use = 0; use < uses.length; ) {
    const first = rowOfUse(use);
    let end = use + 1;
    while (
      end < uses.length &&
      rowOfUse(end) - first < mostRows &&
      rowOfUse(end) - rowOfUse(end - 1) <= gapRows
    )
      end++;
    const block = await readMatrixRows(model, first, rowOfUse(end - 1) - first + 1);
    for (; use < end; use++) {
      const index = uses[use] - rowOfUse(use) * entries.length;
      addScaled(
        values,
        index * dimensions,
        block,
        (rowOfUse(use) - first) * dimensions,
        dimensions,
        shares[index],
      );
    }
    onProgress?.(use / uses.length);
  }
  return {
    words: entries.map(({ spelling }) => Buffer.from(spelling, 'latin1').toString()),
    dimensions,
    values,
  };
}

function addScaled(
  sums: Float32Array,
  to: number,
  block: Float32Array,
  from: number,
  count: number,
  scale: number,
): void {
  for (let at = 0; at < count; at++) sums[to + at] += scale * block[from + at];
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
