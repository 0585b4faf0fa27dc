import { on } from 'node:events';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import yauzl, { type Entry, type Options, type RandomAccessReader, type ZipFile } from 'yauzl';
import yazl from 'yazl';
import type { ByteSource } from '../../files/byte-source.ts';
import { byteStream } from '../../files/byte-stream.ts';
import type { OnProgress } from '../vectors.ts';
import type { Batch } from './batch.ts';
import { isFloatTable, readNpyHeader, readNpyRows } from './npy.ts';

const openZip = promisify<RandomAccessReader, number, Options, ZipFile>(yauzl.fromRandomAccessReader);

/** Reads the first table of floats in a NumPy archive. */
export async function* readNpz(
  source: ByteSource,
  path: string,
  onProgress?: OnProgress,
): AsyncGenerator<Batch> {
  for await (const chunks of arraysIn(source, onProgress)) {
    const stream = byteStream(chunks);
    try {
      const header = await readNpyHeader(stream, source.name);
      if (isFloatTable(header)) return yield* readNpyRows(stream, path, header);
    } finally {
      await stream.close();
    }
  }
  throw new Error(
    `${source.name} is a zip archive with no NumPy table of floats in it. If it holds a text file, unzip it.`,
  );
}

export function zipArray(npy: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const zip = new yazl.ZipFile();
  const output = zip.outputStream as Readable;
  const input = Readable.from(npy).on('error', (error) => output.destroy(error));
  // A fixed date, so that the same vectors give the same bytes.
  zip.addReadStream(input, 'vectors.npy', {
    compress: false,
    mtime: new Date(2000, 0),
    forceDosTimestamp: true,
    forceZip64Format: true,
  });
  zip.end();
  return output;
}

async function* arraysIn(source: ByteSource, onProgress?: OnProgress): AsyncGenerator<AsyncIterable<Buffer>> {
  // A failure to get the bytes is no fault of the archive.
  let unread: Error | undefined;
  let read = 0;
  async function* counted(start: number, end: number): AsyncGenerator<Buffer> {
    for await (const chunk of source.chunks(start, end)) {
      read += chunk.length;
      onProgress?.(Math.min(1, read / source.size));
      yield chunk;
    }
  }
  const reader = new (class extends yauzl.RandomAccessReader {
    override _readStreamForRange(start: number, end: number): Readable {
      return Readable.from(counted(start, end), { objectMode: false }).on('error', (error) => {
        unread = error;
      });
    }
  })();
  const damaged = (cause: unknown): Error =>
    unread ??
    new Error(`${source.name} is a cut-off or damaged zip archive (${(cause as Error).message}).`, { cause });
  let zip: ZipFile | undefined;
  try {
    zip = await openZip(reader, source.size, { lazyEntries: true, autoClose: false });
    const openEntry = promisify<Entry, Readable>(zip.openReadStream.bind(zip));
    const entries = on(zip, 'entry', { close: ['end'] });
    zip.readEntry();
    for await (const [entry] of entries) {
      if (entry.fileName.endsWith('.npy')) yield relabelErrors(await openEntry(entry), damaged);
      zip.readEntry();
    }
  } catch (error) {
    throw damaged(error);
  } finally {
    zip?.close();
  }
}

async function* relabelErrors(
  chunks: AsyncIterable<Buffer>,
  relabel: (cause: unknown) => Error,
): AsyncGenerator<Buffer> {
  try {
    yield* chunks;
  } catch (error) {
    throw relabel(error);
  }
}
