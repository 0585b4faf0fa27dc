import { allChunks, openBytes } from '../../files/byte-source.ts';
import { type ByteStream, byteStream, CHUNK_BYTES, gunzipped } from '../../files/byte-stream.ts';
import { isWebPage } from '../../files/web-page.ts';
import type { OnNotice, OnProgress } from '../vectors.ts';
import type { Batch } from './batch.ts';
import { isNumber } from './cells.ts';
import { type Interest, readFastText } from './fasttext.ts';
import { FASTTEXT_MAGIC } from './fasttext-model.ts';
import { layoutOf } from './layout.ts';
import { NPY_MAGIC, readNpyHeader, readNpyRows } from './npy.ts';
import type { ColumnOptions } from './parquet-columns.ts';
import { plainText } from './recode.ts';
import { readTextVectors } from './text.ts';
import { readBinaryVectors } from './word2vec.ts';

export type Format =
  'glove' | 'word2vec' | 'word2vec-binary' | 'csv' | 'npy' | 'npz' | 'parquet' | 'fasttext';

export interface Listeners {
  onFormat?: (format: Format) => void;
  onProgress?: OnProgress;
  onNotice?: OnNotice;
}

/** Files that are often taken for vector files, by their first bytes in hexadecimal. */
const UNSUPPORTED: [RegExp, string][] = [
  [/^800[2-5]/, 'a Python pickle, such as a gensim model. Save it with save_word2vec_format'],
  [/^89484446/, 'an HDF5 file. Save its vectors as .npy'],
  [/^46694675/, 'a finalfusion file. Convert it to word2vec'],
  [/^53514c697465/, 'a SQLite database, such as a Magnitude file'],
  [/^(5041523115|504b0304)/, 'a Parquet file or a zip archive inside gzip. Unpack it first'],
  [/^(425a683.3141|fd377a58|28b52ffd)/, 'compressed with bzip2, xz or zstd. Unpack it first'],
];

/** Reads one file in whatever format its content shows. */
export async function* readAnyFormat(
  path: string,
  options: Listeners & ColumnOptions & Interest,
): AsyncGenerator<Batch> {
  const { onFormat } = options;
  const source = await openBytes(path, options.onProgress);
  // Some formats start over once their first bytes have been seen.
  let furthest = 0;
  const onProgress = (done: number): void => {
    furthest = Math.max(furthest, done);
    options.onProgress?.(furthest);
  };
  const { name } = source;
  let stream = byteStream(allChunks(source, onProgress));
  const startsWith = async (hex: string): Promise<boolean> =>
    (await stream.peek(8)).toString('hex', 0, 8).startsWith(hex);
  try {
    if (await startsWith('504b0304')) {
      onFormat?.('npz');
      return yield* (await import('./npz.ts')).readNpz(source, path, onProgress);
    }
    if (await startsWith('5041523115')) {
      onFormat?.('parquet');
      return yield* (await import('./parquet.ts')).readParquet(source, { ...options, onProgress });
    }
    if (await startsWith('1f8b')) stream = byteStream(gunzipped(stream.rest(), name));
    if (await startsWith(FASTTEXT_MAGIC)) {
      onFormat?.('fasttext');
      await stream.close();
      return yield* readFastText(source, { ...options, onProgress });
    }
    if (await startsWith(NPY_MAGIC.toString('hex'))) {
      onFormat?.('npy');
      return yield* readNpyRows(stream, path, await readNpyHeader(stream, name));
    }
    stream = await plainText(stream);
    yield* readRows(stream, name, options);
  } finally {
    await stream.close();
  }
}

async function* readRows(
  stream: ByteStream,
  path: string,
  options: Listeners & ColumnOptions,
): AsyncGenerator<Batch> {
  const { onFormat, onNotice } = options;
  const head = await stream.peek(CHUNK_BYTES);
  if (head.length === 0) throw new Error(`${path} is empty.`);
  if (isWebPage(head)) throw new Error(`${path} is a web page (HTML), perhaps saved in place of a download.`);
  const unsupported = UNSUPPORTED.find(([magic]) => magic.test(head.toString('hex', 0, 8)));
  if (unsupported) throw new Error(`${path} is ${unsupported[1]}.`);

  const firstLine = head.toString('latin1').match(/^\s*[^\n]*/)?.[0] ?? '';
  if (isBinary(Buffer.from(firstLine, 'latin1'))) {
    throw new Error(
      `${path} is in no supported format: GloVe, word2vec, fastText, CSV, .npy, .npz or Parquet.`,
    );
  }
  const layout = layoutOf(head.toString(), path, options);
  if (layout.count !== undefined && hasRawValues(head.subarray(firstLine.length), layout.dimensions)) {
    onFormat?.('word2vec-binary');
    stream.skip(firstLine.length + 1);
    return yield* readBinaryVectors(stream, path, layout.count, layout.dimensions, onNotice);
  }
  onFormat?.(layout.format);
  yield* readTextVectors(stream, path, layout, onNotice);
}

/** Text has no control bytes but tabs and line ends. */
function isBinary(bytes: Buffer): boolean {
  return bytes.some((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x20));
}

/** Whether the bytes after a word2vec header are raw floats. As text, a line ends in ASCII, whatever its word. */
function hasRawValues(rows: Buffer, dimensions: number): boolean {
  const values = rows.subarray(rows.indexOf(' ') + 1);
  const first = values.subarray(0, 4 * dimensions);
  const [line] = values.toString('latin1', 0, 32 * dimensions + 256).split('\n', 1);
  const isText =
    line
      .trim()
      .split(/[ \t]+/)
      .slice(-dimensions)
      .filter(isNumber).length === dimensions;
  return isBinary(first) || (!isText && /^[^\n]*[\x7f-\xff]/.test(first.toString('latin1')));
}
