import { type ByteSource, readRange } from '../../files/byte-source.ts';
import { type ByteStream, byteStream, gunzipped } from '../../files/byte-stream.ts';

/** A model's bytes by their place, whether or not it is gzipped. */
export interface ModelBytes {
  name: string;
  /** Fewer than `length` only at the end of the file. */
  read(start: number, length: number): Promise<Buffer>;
  close(): Promise<void>;
}

export async function modelBytes(source: ByteSource): Promise<ModelBytes> {
  const read: ModelBytes['read'] = (start, length) => readRange(source, start, start + length);
  const isGzipped = (await read(0, 2)).toString('hex') === '1f8b';
  return isGzipped ? unpacking(source) : { name: source.name, read, close: async () => {} };
}

/** Gzip only goes forward, so a read that starts before the last one unpacks it again. */
function unpacking(source: ByteSource): ModelBytes {
  const open = (): ByteStream => byteStream(gunzipped(source.chunks(), source.name));
  let [stream, position] = [open(), 0];
  return {
    name: source.name,
    async read(start, length) {
      if (start < position) {
        await stream.close();
        [stream, position] = [open(), 0];
      }
      while (position < start) {
        const passed = Math.min(start - position, (await stream.peek(1)).length);
        if (passed === 0) return Buffer.alloc(0);
        stream.skip(passed);
        position += passed;
      }
      return (await stream.peek(length)).subarray(0, length);
    },
    close: () => stream.close(),
  };
}
