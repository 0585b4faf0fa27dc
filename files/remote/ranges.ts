import { existsSync } from 'node:fs';
import { BLOCK_BYTES, blockPath, blockSize, type Copy, inBlocks, put, readBlock } from './cache.ts';
import { type Answer, backOff, brokenOff, FetchError, request } from './request.ts';

/** A range this short, such as a page of Parquet, is asked for at once. */
const PAGE_BLOCKS = 8;

/** A copy's bytes: from the cache where they are there, and otherwise from the server into the cache. */
export async function* readCopy(url: URL, copy: Copy, start = 0, end = Infinity): AsyncGenerator<Buffer> {
  if (start >= Math.min(end, copy.size)) return;
  const [first, stop] = [Math.floor(start / BLOCK_BYTES), Math.ceil(Math.min(end, copy.size) / BLOCK_BYTES)];
  for (let [block, failures] = [first, 0]; block < stop; ) {
    const cached = await readBlock(url, copy, block);
    // A reader may stop at any time, so each request asks only for about as much again as it has read.
    const reach = Math.min(stop, 2 * block - first + (end === Infinity ? 0 : PAGE_BLOCKS));
    try {
      for await (const bytes of cached ? [cached] : fetchBlocks(url, copy, block, reach)) {
        const at = block++ * BLOCK_BYTES;
        failures = 0;
        yield bytes.subarray(Math.max(0, start - at), end - at);
      }
    } catch (error) {
      await backOff(url, error, ++failures);
    }
  }
}

/** One request: for block `first`, and for those after it up to `reach` or the next that is cached. */
async function* fetchBlocks(url: URL, copy: Copy, first: number, reach: number): AsyncGenerator<Buffer> {
  const { version, validator, size } = copy;
  if (!copy.hasRanges) throw new FetchError(url, 'its copy left the cache while it was read. Try again');
  let stop = first + 1;
  while (stop < reach && !existsSync(blockPath(url, version, stop))) stop++;
  const answer = await request(url, {
    range: `bytes=${first * BLOCK_BYTES}-${Math.min(size, stop * BLOCK_BYTES) - 1}`,
    // If-Range takes no weak ETag. The check below covers those, and servers that ignore the header.
    'if-range': validator?.startsWith('W/') ? undefined : validator,
  });
  try {
    // A server may answer with the whole file though nothing has changed.
    const sent = rangeOf(answer) ?? { start: 0, size: Number(answer.headers['content-length'] ?? size) };
    if (answer.status === 416 || validatorOf(answer) !== validator || sent.size !== size)
      throw new FetchError(url, 'it changed while it was read. Try again');
    if (sent.start !== 0 && sent.start !== first * BLOCK_BYTES)
      throw new FetchError(url, 'the server sends the wrong part of it');
    let block = sent.start / BLOCK_BYTES;
    for await (const bytes of inBlocks(answer.body)) {
      if (bytes.length !== blockSize(copy, block)) break;
      await put(blockPath(url, version, block), bytes);
      if (block++ >= first) yield bytes;
    }
    if (block <= first) throw brokenOff(url);
  } finally {
    answer.body.destroy();
  }
}

/** Where a partial answer starts, and the size of the whole. */
export function rangeOf({ status, headers }: Answer): { start: number; size: number } | undefined {
  const [, start, size] = /^bytes (\d+)-\d+\/(\d+)$/.exec(headers['content-range'] ?? '') ?? [];
  return status === 206 && size ? { start: Number(start), size: Number(size) } : undefined;
}

/** A date counts only once its second is over, since until then the file can change and keep it. */
export function validatorOf({
  headers: { etag, date = '', 'last-modified': modified },
}: Answer): string | undefined {
  return etag || (modified && Date.parse(modified) < Date.parse(date) ? modified : undefined);
}
