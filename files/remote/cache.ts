import { createHash, randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { cacheFolder, shown } from '../address.ts';
import { attempt } from '../atomic-write.ts';
import { byteStream } from '../byte-stream.ts';
import { fileError } from '../file-error.ts';

/** The least that is fetched and kept. Each block is a file that appears whole or not at all, so there are no locks. */
export const BLOCK_BYTES = 2 ** 18;

const copySchema = z.object({
  /** Names the folder of its blocks. */
  version: z.hex(),
  /** The ETag, or else the date. A copy with neither is not trusted again. */
  validator: z.string().optional(),
  size: z.int(),
  hasRanges: z.boolean(),
  /** A hash of the query that it was last asked for with. */
  query: z.string(),
});

/** One version of a remote file, of which any blocks may be on disk. */
export type Copy = z.infer<typeof copySchema>;

export function digest(...parts: (string | Buffer)[]): string {
  return parts
    .reduce((hash, part) => hash.update(part).update('\0'), createHash('sha256'))
    .digest('hex')
    .slice(0, 32);
}

/** Addresses that differ only in their query or password share a folder. */
export function folderOf(url: URL): string {
  return join(cacheFolder(), 'files', digest(shown(url.href)));
}

export function lastCopy(url: URL): Copy | undefined {
  try {
    return copySchema.parse(JSON.parse(readFileSync(join(folderOf(url), 'last.json'), 'utf8')));
  } catch {
    return undefined;
  }
}

/** Notes a copy as the latest, and drops the one that it outdates. */
export async function recordCopy(url: URL, copy: Copy): Promise<void> {
  const last = lastCopy(url);
  await put(join(folderOf(url), 'last.json'), JSON.stringify(copy));
  if (last?.query === copy.query && last.version !== copy.version) await dropBlocks(url, last.version);
}

export function blockPath(url: URL, version: string, block: number): string {
  return join(folderOf(url), version, String(block));
}

export function isWhole(url: URL, { version, size }: Copy): boolean {
  const blocks = Array.from({ length: Math.ceil(size / BLOCK_BYTES) }, (_, block) => block);
  return blocks.every((block) => existsSync(blockPath(url, version, block)));
}

/** Undefined if it is missing. One that a power cut left short is removed. */
export async function readBlock(url: URL, copy: Copy, block: number): Promise<Buffer | undefined> {
  const path = blockPath(url, copy.version, block);
  const bytes = await readFile(path).catch(() => undefined);
  if (bytes?.length === blockSize(copy, block)) return bytes;
  if (bytes) await rm(path, { force: true });
  return undefined;
}

export function blockSize({ size }: Copy, block: number): number {
  return Math.min(BLOCK_BYTES, size - block * BLOCK_BYTES);
}

export async function* inBlocks(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const stream = byteStream(chunks);
  for (let bytes = await stream.peek(BLOCK_BYTES); bytes.length > 0; bytes = await stream.peek(BLOCK_BYTES)) {
    stream.skip(BLOCK_BYTES);
    yield bytes.subarray(0, BLOCK_BYTES);
  }
}

export async function moveBlocks(url: URL, from: string, to: string, count: number): Promise<void> {
  const folder = join(folderOf(url), to);
  await attempt(folder, async () => {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    for (let block = 0; block < count; block++)
      await rename(blockPath(url, from, block), blockPath(url, to, block));
  });
}

export async function dropBlocks(url: URL, version: string): Promise<void> {
  await rm(join(folderOf(url), version), { recursive: true, force: true, maxRetries: 3 });
}

/** Unlike `writeAtomically` it does not wait for the disk, and one process may write a path twice at once. */
export async function put(path: string, content: string | Buffer): Promise<void> {
  const staged = `${path}.${randomUUID()}.tmp`;
  try {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await writeFile(staged, content);
    await rename(staged, path);
  } catch (error) {
    await rm(staged).catch(() => {});
    throw fileError('write', `to the cache, ${cacheFolder()} (KIPPER_CACHE moves it)`, error);
  }
}
