import { createReadStream, existsSync, statSync } from 'node:fs';
import { isAddress } from './address.ts';
import { CHUNK_BYTES } from './byte-stream.ts';
import { fileError } from './file-error.ts';

export type OnProgress = (fraction: number) => void;

/** The bytes of a file, on disk or at an address. It holds nothing open. */
export interface ByteSource {
  /** For messages: it has no secrets. */
  name: string;
  size: number;
  /** Changes when the file does. */
  stamp: string;
  /** Only an address has these: its ETag or date, and whether any of it has yet to be asked for. */
  remote?: { validator?: string; isPartlyRead(): boolean };
  /** The bytes from `start` up to, but without, `end`. Only what is read is fetched. */
  chunks(start?: number, end?: number): AsyncIterable<Buffer>;
}

const held = new Map<string, Promise<ByteSource>>();
let holders = 0;

/** While `work` runs, an address is asked for its version only once, so that two passes never read two versions. */
export async function holdingVersions<Result>(work: () => Promise<Result>): Promise<Result> {
  holders++;
  try {
    return await work();
  } finally {
    if (--holders === 0) held.clear();
  }
}

/** `onProgress` is called only where a server must send the whole file before any of it can be read. */
export async function openBytes(path: string, onProgress?: OnProgress): Promise<ByteSource> {
  if (!isAddress(path)) return openFile(path);
  const source =
    held.get(path) ?? import('./remote/open.ts').then(({ openAddress }) => openAddress(path, onProgress));
  if (holders > 0) held.set(path, source);
  return source;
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
    const [scheme] = /^\w{2,}:\/\//.exec(path) ?? [];
    if (scheme)
      throw new Error(`${scheme} addresses cannot be read. Give a public or presigned https address.`);
    throw fileError('read', path, error);
  }
}
