import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGzip } from 'node:zlib';
import { attempt, type Content, stage, stagingPath, writeAtomically } from '../../files/atomic-write.ts';
import { type Batches, type OnNotice, sliceRows, type Vectors } from '../vectors.ts';
import { type Encoder, encoderFor, type Precision, type WrittenFormat } from './encode.ts';
import { formatLineage, type Lineage, lineagePath } from './lineage.ts';
import { checkTarget, type Inputs, placeForWords } from './overwrite.ts';
import { trackRepeats } from './repeats.ts';

export interface WriteOptions {
  /** By default, the one that the extension names. A further `.gz` compresses it. */
  format?: WrittenFormat;
  /** Bits a value, for `.npy` and `.npz`. */
  precision?: Precision;
  /** A function is called once the vectors have been read. */
  lineage?: Lineage | (() => Promise<Lineage>);
  /** What the vectors were made from, which no word file may replace. */
  inputs?: Inputs;
  onNotice?: OnNotice;
}

export interface Written {
  count: number;
  dimensions: number;
}

const EXTENSIONS: Record<string, WrittenFormat> = {
  txt: 'glove',
  vec: 'word2vec',
  bin: 'word2vec-binary',
  csv: 'csv',
  npy: 'npy',
  npz: 'npz',
};

/** Rows encoded at a time. */
const SLICE = 2000;

/** The largest value that 16 bits hold. */
const LARGEST_HALF = 65_504;

export function formatFor(path: string, format?: WrittenFormat): WrittenFormat {
  const chosen =
    format ??
    Object.entries(EXTENSIONS).find(([end]) => new RegExp(`\\.${end}(\\.gz)?$`, 'i').test(path))?.[1];
  if (!chosen) throw new Error(`End ${path} in .${Object.keys(EXTENSIONS).join(', .')}, or give --format.`);
  if (chosen.startsWith('np') && /\.gz$/i.test(path))
    throw new Error(`Only text and word2vec can be gzipped, not ${path}.`);
  return chosen;
}

/** Writes vectors atomically, in flat memory, with their lineage beside them and, for NumPy, their words. */
export async function saveVectors(
  path: string,
  source: Vectors | Batches,
  options: WriteOptions = {},
): Promise<Written> {
  const { precision = 32, inputs, lineage = { sources: [], steps: [] } } = options;
  const format = formatFor(path, options.format);
  checkTarget(path, inputs);
  const isArray = format === 'npy' || format === 'npz';
  const encoder = encoderFor(format, precision);
  const written = { count: 0, dimensions: 0 };
  const words: string[] = [];
  const repeats = trackRepeats();

  async function* rows(): AsyncGenerator<string | Uint8Array> {
    for await (const batch of typeof source === 'function' ? source() : [source]) {
      if (isArray && precision === 16 && batch.values.some((value) => Math.abs(value) > LARGEST_HALF)) {
        throw new Error(`A value is too large for float16, so ${path} was not written. Use --precision 32.`);
      }
      written.dimensions = batch.dimensions;
      for (const word of batch.words.map(encoder.spell)) {
        written.count++;
        repeats.isRepeat(word, () => `vector ${written.count}`);
        if (isArray) words.push(word);
      }
      for (let start = 0; start < batch.words.length; start += SLICE)
        yield encoder.rows(sliceRows(batch, start, start + SLICE));
    }
  }

  // A header gives the count, which is known only at the end, so the rows wait in a file of their own.
  const spool = `${path}.rows`;
  try {
    await attempt(path, () => stage(spool, rows()));
    if (written.count === 0) throw new Error(`There are no vectors to write to ${path}.`);
    const history = typeof lineage === 'function' ? await lineage() : lineage;
    const digest = createHash('sha256');
    const content = async function* (): AsyncGenerator<Uint8Array> {
      for await (const bytes of await wrap(path, format, assemble(encoder, written, stagingPath(spool)))) {
        digest.update(bytes);
        yield bytes;
      }
    };
    const record = function* (): Generator<string> {
      yield formatLineage(digest.digest('hex'), history);
    };
    const place = isArray && (await placeForWords(path, words, inputs));
    const wordFile: [string, Content][] = place ? [[place, `${words.join('\n')}\n`]] : [];
    await writeAtomically([[path, content()], ...wordFile, [lineagePath(path), record()]]);
    const repeated = repeats.describe();
    if (repeated)
      options.onNotice?.(`Repeated as ${path} spells them, so only the first will be read: ${repeated}.`);
    return written;
  } finally {
    await Promise.allSettled([rm(stagingPath(spool))]);
  }
}

async function* assemble(
  encoder: Encoder,
  { count, dimensions }: Written,
  spool: string,
): AsyncGenerator<Uint8Array> {
  yield Buffer.from(encoder.header(count, dimensions));
  yield* createReadStream(spool);
}

async function wrap(
  path: string,
  format: WrittenFormat,
  bytes: AsyncIterable<Uint8Array>,
): Promise<AsyncIterable<Uint8Array>> {
  if (format === 'npz') return (await import('./npz.ts')).zipArray(bytes);
  return /\.gz$/i.test(path) ? pipeline(bytes, createGzip(), () => {}) : bytes;
}
