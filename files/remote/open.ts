import { randomUUID } from 'node:crypto';
import { addressesIn, shown } from '../address.ts';
import type { ByteSource, OnProgress } from '../byte-source.ts';
import { byteStream, gunzipped } from '../byte-stream.ts';
import { isWebPage } from '../web-page.ts';
import {
  BLOCK_BYTES,
  blockPath,
  type Copy,
  digest,
  dropBlocks,
  inBlocks,
  isWhole,
  lastCopy,
  moveBlocks,
  put,
  recordCopy,
} from './cache.ts';
import { rangeOf, readCopy, validatorOf } from './ranges.ts';
import { type Answer, backOff, FetchError, request } from './request.ts';

/** Two files that differ only by their query may share an ETag, so this much of their start tells them apart. */
const HEAD_BYTES = 1024;

/** Asks the server which version it has, and gives that version's bytes through the cache. */
export async function openAddress(address: string, onProgress?: OnProgress): Promise<ByteSource> {
  const name = shown(address);
  const [first] = addressesIn(address);
  if (!URL.canParse(first)) throw new Error(`${name} is not a well-formed address.`);
  const url = new URL(first);
  const copy = await findCopy(url, onProgress);
  const read = new Set<number>();
  return {
    name,
    size: copy.size,
    stamp: copy.version,
    remote: { validator: copy.validator, isPartlyRead: () => read.size * BLOCK_BYTES < copy.size },
    async *chunks(start = 0, end = Infinity) {
      let block = Math.floor(start / BLOCK_BYTES);
      for await (const bytes of readCopy(url, copy, start, end)) {
        read.add(block++);
        yield bytes;
      }
    },
  };
}

async function findCopy(url: URL, onProgress?: OnProgress): Promise<Copy> {
  for (let failures = 1; ; failures++) {
    let answer: Answer | undefined;
    try {
      const last = lastCopy(url);
      const usable = last && (last.hasRanges || isWhole(url, last)) ? last : undefined;
      const validator = usable?.query === digest(url.search) ? usable.validator : undefined;
      const condition = { [validator?.endsWith(' GMT') ? 'if-modified-since' : 'if-none-match']: validator };
      answer = await request(url, { range: `bytes=0-${HEAD_BYTES - 1}`, ...condition });
      // A server that goes by the date calls an older file unchanged too.
      if (answer.status === 304 && usable && validator && (validatorOf(answer) ?? validator) === validator)
        return usable;
      if (answer.status !== 200 && !allowsRanges(answer)) {
        answer.body.destroy();
        answer = await request(url, {});
      }
      const copy = await toCopy(url, answer, usable, onProgress);
      await recordCopy(url, copy);
      return copy;
    } catch (error) {
      await backOff(url, error, failures);
    } finally {
      answer?.body.destroy();
    }
  }
}

/** Parts can be joined only if each can be shown to be of one version, and is not compressed on its way. */
function allowsRanges(answer: Answer): boolean {
  return rangeOf(answer)?.start === 0 && validatorOf(answer) !== undefined && !encodingOf(answer);
}

/** Where there are no ranges, this fetches the whole file. */
async function toCopy(url: URL, answer: Answer, last?: Copy, onProgress?: OnProgress): Promise<Copy> {
  const hasRanges = allowsRanges(answer);
  if (!hasRanges && answer.status !== 200) throw new FetchError(url, 'the server will not send all of it');
  const stream = byteStream(decoded(url, answer, hasRanges ? undefined : onProgress));
  const head = (await stream.peek(HEAD_BYTES)).subarray(0, HEAD_BYTES);
  if (isWebPage(head))
    throw new FetchError(
      url,
      'the server sends a web page (HTML), such as an error, a login or a preview. Give the address of the file itself',
      { isMissing: true },
    );

  const validator = validatorOf(answer);
  const size = rangeOf(answer)?.size ?? 0;
  const version = digest(validator ?? '', `${size}/${answer.headers['content-length']}`, head);
  const copy = { version, validator, size, hasRanges, query: digest(url.search) };
  if (hasRanges) return copy;
  if (validator && last?.version === version) return { ...copy, size: last.size };
  return { ...copy, ...(await keepWhole(url, stream.rest(), validator && version)) };
}

/** A file whose server names no version goes by its content, so that two processes that fetch it share one copy. */
async function keepWhole(
  url: URL,
  chunks: AsyncIterable<Buffer>,
  version?: string,
): Promise<Pick<Copy, 'version' | 'size'>> {
  const folder = version ?? randomUUID();
  let [block, size, content] = [0, 0, digest()];
  try {
    for await (const bytes of inBlocks(chunks)) {
      await put(blockPath(url, folder, block++), bytes);
      size += bytes.length;
      if (!version) content = digest(content, bytes);
    }
    if (!version) await moveBlocks(url, folder, content, block);
    return { version: version ?? content, size };
  } finally {
    if (!version) await dropBlocks(url, folder);
  }
}

function decoded(url: URL, answer: Answer, onProgress?: OnProgress): AsyncIterable<Buffer> {
  const [encoding, length] = [encodingOf(answer), Number(answer.headers['content-length'])];
  async function* counted(): AsyncGenerator<Buffer> {
    let read = 0;
    for await (const chunk of answer.body) {
      read += chunk.length;
      if (length) onProgress?.(read / length);
      yield chunk;
    }
  }
  if (!encoding) return counted();
  if (/^(x-)?gzip$/.test(encoding)) return gunzipped(counted(), shown(url.href));
  throw new FetchError(url, `the server compresses it with ${encoding}, and only gzip is read`);
}

function encodingOf({ headers }: Answer): string | undefined {
  return /\b(x-gzip|gzip|br|deflate|zstd)\b/.exec(headers['content-encoding']?.toLowerCase() ?? '')?.[0];
}
