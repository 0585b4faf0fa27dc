import { CHUNK_BYTES } from '../../files/byte-stream.ts';
import { checkDimensions } from './batch.ts';
import type { ModelBytes } from './fasttext-bytes.ts';

export const FASTTEXT_MAGIC = 'ba164f2f';

/**
 * Where things lie in a native fastText model. After its settings and its dictionary comes a matrix, with a row for
 * each word and then one for each bucket that n-grams are hashed into. A second matrix serves only for training.
 */
export interface Model extends Settings {
  bytes: ModelBytes;
  /** Where the first row starts. */
  rowsAt: number;
}

export interface Settings {
  dimensions: number;
  wordCount: number;
  /** A classifier's labels follow the words in the dictionary, and have no rows. */
  labelCount: number;
  buckets: number;
  /** The lengths of n-grams, in characters. */
  shortest: number;
  longest: number;
  /** How many words of text it was trained on. */
  corpusWords: number;
}

/** The versions of the format since it has had a magic number. */
const VERSIONS = [11, 12];
const SUPERVISED = 3;

const SETTINGS_BYTES = 92;
/** After each entry of the dictionary: a zero, its count and its kind. */
const ENTRY_TAIL_BYTES = 10;
/** Before each matrix: whether it is quantised, its rows and its columns. */
const MATRIX_HEADER_BYTES = 17;

export async function isFastText(bytes: ModelBytes): Promise<boolean> {
  return (await bytes.read(0, 4)).toString('hex') === FASTTEXT_MAGIC;
}

export async function readSettings(bytes: ModelBytes): Promise<Settings> {
  const path = bytes.name;
  const head = await readWhole(bytes, 0, SETTINGS_BYTES, 'settings');
  const [version, dimensions, kind, buckets, shortest, longest, entries, wordCount, labelCount] = [
    4, 8, 36, 40, 44, 48, 64, 68, 72,
  ].map((at) => head.readInt32LE(at));
  const [corpusWords, keptBuckets] = [76, 84].map((at) => Number(head.readBigInt64LE(at)));
  if (!VERSIONS.includes(version))
    throw new Error(`${path} is a fastText model of version ${version}. Only 11 and 12 can be read.`);
  checkDimensions(dimensions, path);
  if (Math.min(buckets, wordCount, labelCount) < 0 || entries !== wordCount + labelCount)
    throw damaged(path, 'its settings contradict each other');
  if (keptBuckets > 0) throw quantised(path);
  // Classifiers of version 11 record a length of n-grams that they never used.
  const hasNgrams = buckets > 0 && !(version === 11 && kind === SUPERVISED);
  return {
    dimensions,
    wordCount,
    labelCount,
    buckets,
    shortest,
    longest: hasNgrams ? longest : 0,
    corpusWords,
  };
}

/** Reads up to the matrix. `onWord` is given each word's bytes, which need not be sound UTF-8, and its row. */
export async function openModel(
  bytes: ModelBytes,
  onWord?: (spelling: Buffer, row: number) => void,
): Promise<Model> {
  const [path, settings] = [bytes.name, await readSettings(bytes)];
  const entries = settings.wordCount + settings.labelCount;
  let position = SETTINGS_BYTES;
  for (let entry = 0; entry < entries; ) {
    const chunk = await bytes.read(position, CHUNK_BYTES);
    let at = 0;
    for (; entry < entries; entry++) {
      const end = chunk.indexOf(0, at);
      if (end < 0 || end + ENTRY_TAIL_BYTES > chunk.length) break;
      const isWord = entry < settings.wordCount;
      if (chunk[end + ENTRY_TAIL_BYTES - 1] !== (isWord ? 0 : 1))
        throw damaged(path, `entry ${entry + 1} of its dictionary is no word`);
      if (isWord) onWord?.(chunk.subarray(at, end), entry);
      at = end + ENTRY_TAIL_BYTES;
    }
    if (at === 0)
      throw chunk.length < CHUNK_BYTES ? cutOff(path, 'dictionary') : damaged(path, 'a word has no end');
    position += at;
  }
  const model = { ...settings, bytes, rowsAt: position + MATRIX_HEADER_BYTES };
  if ((await countRows(model, position)) !== model.wordCount + model.buckets)
    throw damaged(path, 'its matrix does not fit its dictionary');
  return model;
}

export async function readMatrixRows(model: Model, first: number, count: number): Promise<Float32Array> {
  const rowBytes = 4 * model.dimensions;
  const bytes = await readWhole(model.bytes, model.rowsAt + first * rowBytes, count * rowBytes, 'vectors');
  // Floats must start at a multiple of four.
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  return new Float32Array(aligned.buffer, aligned.byteOffset, count * model.dimensions);
}

/** Throws unless the file ends just where its second matrix does. */
export async function checkEnd(model: Model): Promise<void> {
  const secondAt = model.rowsAt + 4 * model.dimensions * (model.wordCount + model.buckets);
  const end = secondAt + MATRIX_HEADER_BYTES + 4 * model.dimensions * (await countRows(model, secondAt));
  const { length } = await model.bytes.read(end - 1, 2);
  if (length === 0) throw cutOff(model.bytes.name, 'vectors');
  if (length > 1) throw damaged(model.bytes.name, 'it goes on after its last matrix');
}

async function countRows(model: Model, at: number): Promise<number> {
  const header = await readWhole(model.bytes, at, MATRIX_HEADER_BYTES, 'vectors');
  // The second matrix's flag is a mere setting unless the first is quantised too.
  if (header[0] === 1 && at < model.rowsAt) throw quantised(model.bytes.name);
  const [rows, columns] = [1, 9].map((offset) => Number(header.readBigInt64LE(offset)));
  if (rows < 0 || rows >= 2 ** 32 || columns !== model.dimensions)
    throw damaged(model.bytes.name, 'a matrix does not fit its settings');
  return rows;
}

async function readWhole(bytes: ModelBytes, start: number, length: number, part: string): Promise<Buffer> {
  const found = await bytes.read(start, length);
  if (found.length < length) throw cutOff(bytes.name, part);
  return found;
}

function cutOff(path: string, part: string): Error {
  return new Error(`${path} is cut off: the fastText model ends within its ${part}.`);
}

function damaged(path: string, sign: string): Error {
  return new Error(`${path} is a damaged fastText model: ${sign}.`);
}

function quantised(path: string): Error {
  return new Error(
    `${path} is a quantised fastText model (.ftz). Use the .bin or .vec that it was made from.`,
  );
}
