import { isAscii, isUtf8 } from 'node:buffer';
import { pipeline } from 'node:stream';
import iconv from 'iconv-lite';
import { type ByteStream, byteStream, CHUNK_BYTES } from '../../files/byte-stream.ts';
import { legacyEncoding } from '../../files/legacy-encoding.ts';
import { decodeMixed, detectEncoding } from '../../files/text.ts';
import type { OnNotice } from '../vectors.ts';

/** The same text without a byte-order mark, UTF-16, or an old Mac's line ends. */
export async function plainText(source: ByteStream): Promise<ByteStream> {
  const start = (await source.peek(4)).subarray(0, 4);
  const encoding = start.includes(0) || start[0] >= 0xfe ? detectEncoding(start) : '';
  const stream = encoding.startsWith('utf-16') ? byteStream(fromUtf16(source.rest(), encoding)) : source;
  const head = await stream.peek(CHUNK_BYTES);
  if (head.toString('hex', 0, 3) === 'efbbbf') stream.skip(3);
  return head.includes('\r') && !head.subarray(0, -1).includes('\n')
    ? byteStream(fromCr(stream.rest()))
    : stream;
}

/**
 * Turns one file's pieces into UTF-8. The first piece that is not ASCII settles the encoding, by most of its
 * words: word2vec cuts long ones in mid-letter, and some legacy words are UTF-8 by chance.
 */
export function recoder(path: string, onNotice?: OnNotice): (bytes: Buffer) => Buffer {
  let encoding: string | undefined;
  return (bytes) => {
    if (!encoding && !isAscii(bytes)) {
      encoding = isUtf8(bytes) ? 'utf-8' : encodingOf(bytes);
      if (encoding !== 'utf-8') onNotice?.(`${path} is not UTF-8, and is read as ${encoding}.`);
    }
    if (encoding && encoding !== 'utf-8' && encoding !== 'windows-1252')
      return Buffer.from(iconv.decode(bytes, encoding));
    return !encoding || isUtf8(bytes) ? bytes : Buffer.from(decodeMixed(bytes));
  };
}

function encodingOf(bytes: Buffer): string {
  const words = (bytes.toString('latin1').match(/[@-\xff]+/g) ?? []).filter((word) =>
    /[\x80-\xff]/.test(word),
  );
  const broken = words.filter((word) => !isUtf8(Buffer.from(word, 'latin1')));
  return 2 * broken.length > words.length ? legacyEncoding(Buffer.from(broken.join(' '), 'latin1')) : 'utf-8';
}

async function* fromUtf16(source: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<Buffer> {
  for await (const text of pipeline(source, iconv.decodeStream(encoding), () => {})) yield Buffer.from(text);
}

async function* fromCr(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const bytes of source)
    yield Buffer.from(bytes.toString('latin1').replaceAll('\r', '\n'), 'latin1');
}
