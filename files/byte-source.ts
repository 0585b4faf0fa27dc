import { createReadStream, existsSync, statSync } from 'node:fs';
import { isAddress } from './address.ts';
import { CHUNK_BYTES } from './byte-stream.ts';
import { fileError } from './file-error.ts';

type OnProgress = (fraction: number) => void;

/** The bytes of a file, on disk or at an address. It holds nothing open. */
export interface ByteSource {
  /** For messages: it has no secrets. */
  name: string;
  size: number;
  /** Changes when the file does. */
  stamp: string;
  /** The bytes from `start` up to, but without, `end`. Only what is read is fetched. */
  chunks(start?: number, end?: number): AsyncIterable<Buffer>;
}

/** `onProgress` is called only where a server must send the whole file before any of it can be read. */
export async function openBytes(path: string, onProgress?: OnProgress): Promise<ByteSource> {
  return isAddress(path) ? (await import('./remote/open.ts')).openAddress(path, onProgress) : openFile(path);
}

/** Undefined if there is no such file, or if its server will not say. */
export async function openIfThere(path: string): Promise<ByteSource | undefined> {
  if (!isAddress(path)) return existsSync(path) ? openFile(path) : undefined;
  return openBytes(path).catch((error) => {
    if (!error.isMissing) throw error;
    return undefined;
  });
}

/** A whole file, from its start. */
export async function* fileChunks(path: string, onProgress?: OnProgress): AsyncGenerator<Buffer> {
  yield* allChunks(await openBytes(path, onProgress), onProgress);
}

export async function* allChunks(source: ByteSource, onProgress?: OnProgress): AsyncGenerator<Buffer> {
  let read = 0;
  for await (const chunk of source.chunks()) {
    read += chunk.length;
    onProgress?.(Math.min(1, read / source.size));
    yield chunk;
  }
}

export async function readRange(source: ByteSource, start?: number, end?: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of source.chunks(start, end)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

function openFile(path: string): ByteSource {
  async function* chunks(start?: number, end = Infinity): AsyncGenerator<Buffer> {
    if (end <= (start ?? 0)) return;
    try {
      // With no start it does not seek, so a pipe can be read.
      yield* createReadStream(path, { start, end: end - 1, highWaterMark: CHUNK_BYTES });
    } catch (error) {
      throw fileError('read', path, error);
    }
  }
  try {
    const { size, mtimeMs, ctimeMs } = statSync(path);
    return { name: path, size, stamp: `${size}@${mtimeMs}/${ctimeMs}`, chunks };
  } catch (error) {
    throw fileError('read', path, error);
  }
}
