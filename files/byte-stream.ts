import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';

/** How much of a file is held at a time, and so the size of a batch. */
export const CHUNK_BYTES = 2 ** 20;

/** A stream of bytes that can be looked ahead in. */
export interface ByteStream {
  /** The bytes ahead: at least `least` of them, unless the stream ends first. */
  peek(least: number): Promise<Buffer>;
  skip(count: number): void;
  /** All that has not been skipped. */
  rest(): AsyncIterable<Buffer>;
  close(): Promise<void>;
}

export function byteStream(source: AsyncIterable<Buffer>): ByteStream {
  const chunks = source[Symbol.asyncIterator]();
  let ahead: Buffer = Buffer.alloc(0);
  const stream: ByteStream = {
    async peek(least) {
      const parts = [ahead];
      for (let size = ahead.length; size < least; ) {
        const { done, value } = await chunks.next();
        if (done) break;
        parts.push(value);
        size += value.length;
      }
      if (parts.length > 1) ahead = Buffer.concat(parts);
      return ahead;
    },
    skip(count) {
      ahead = ahead.subarray(count);
    },
    async *rest() {
      try {
        for (let bytes = await stream.peek(1); bytes.length > 0; bytes = await stream.peek(1)) {
          stream.skip(bytes.length);
          yield bytes;
        }
      } finally {
        await stream.close();
      }
    },
    close: async () => void (await chunks.return?.()),
  };
  return stream;
}

export async function* gunzipped(source: AsyncIterable<Buffer>, path: string): AsyncGenerator<Buffer> {
  try {
    yield* pipeline(source, createGunzip({ chunkSize: CHUNK_BYTES / 4 }), () => {});
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (!code.startsWith('Z_')) throw error;
    throw new Error(
      `${path} is ${code === 'Z_BUF_ERROR' ? 'cut off' : 'damaged'}: its gzip stream does not end well.`,
      { cause: error },
    );
  }
}
