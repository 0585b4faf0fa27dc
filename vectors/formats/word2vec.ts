import { type ByteStream, CHUNK_BYTES } from '../../files/byte-stream.ts';
import { fromRows, type OnNotice } from '../vectors.ts';
import { type Batch, checkCount, checkDimensions } from './batch.ts';
import { recoder } from './recode.ts';

const [NEWLINE, SPACE] = Buffer.from('\n ');

/** Reads word2vec's binary rows, after their header: a word, a space, raw floats, and perhaps a newline. */
export async function* readBinaryVectors(
  stream: ByteStream,
  path: string,
  count: number,
  dimensions: number,
  onNotice?: OnNotice,
): AsyncGenerator<Batch> {
  checkDimensions(dimensions, `${path}, line 1`);
  const recode = recoder(path, onNotice);
  let total = 0;
  while (total < count) {
    const bytes = await stream.peek(CHUNK_BYTES);
    const [words, rows]: [Buffer[], Float32Array[]] = [[], []];
    let at = 0;
    while (total + words.length < count) {
      const space = bytes.indexOf(SPACE, at);
      const end = space + 1 + 4 * dimensions;
      if (space < 0 || end > bytes.length) break;
      words.push(bytes.subarray(bytes[at] === NEWLINE ? at + 1 : at, space + 1));
      // A copy, since the floats need not start at a multiple of four.
      rows.push(new Float32Array(new Uint8Array(bytes.subarray(space + 1, end)).buffer));
      at = end;
    }
    if (words.length === 0) break;
    stream.skip(at);
    const before = total;
    total += words.length;
    const texts = recode(Buffer.concat(words)).toString().split(' ', words.length);
    yield { ...fromRows(texts, rows), placeOf: (row) => `${path}, vector ${before + row + 1}` };
  }
  checkCount(path, total, count);
  if ((await stream.peek(16)).toString().trim())
    throw new Error(`${path} goes on after the ${count} vectors that its header gives.`);
}
