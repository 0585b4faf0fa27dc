import { shown } from '../../files/address.ts';
import { type ByteStream, CHUNK_BYTES } from '../../files/byte-stream.ts';
import { type Batch, checkCount, checkDimensions } from './batch.ts';
import { fromFloat16 } from './float16.ts';
import { openWordFile, readWordFile } from './word-file.ts';

export const NPY_MAGIC = Buffer.from('\x93NUMPY', 'latin1');

/** The magic, a version, and the length of the header: two bytes in version 1, four after it. */
const PREAMBLE_BYTES = 12;
const LONGEST_HEADER = 10_000;

export interface NpyHeader {
  /** NumPy's name for the values, such as "<f4". */
  type: string;
  shape: number[];
  isByColumn: boolean;
}

export function formatNpyHeader(type: '<f2' | '<f4' | '<f8', rows: number, columns: number): Buffer {
  const fields = `{'descr': '${type}', 'fortran_order': False, 'shape': (${rows}, ${columns}), }`;
  const start = NPY_MAGIC.length + 4;
  // The format pads its header so that the data starts on a 64-byte boundary.
  const length = Math.ceil((start + fields.length + 1) / 64) * 64 - start;
  return Buffer.concat([
    NPY_MAGIC,
    Buffer.from([1, 0, length & 0xff, length >> 8]),
    Buffer.from(`${fields.padEnd(length - 1)}\n`),
  ]);
}

export async function readNpyHeader(stream: ByteStream, path: string): Promise<NpyHeader> {
  const bytes = await stream.peek(PREAMBLE_BYTES + LONGEST_HEADER);
  const start = bytes[NPY_MAGIC.length] === 1 ? PREAMBLE_BYTES - 2 : PREAMBLE_BYTES;
  const end = bytes.length < PREAMBLE_BYTES ? 0 : start + bytes.readUIntLE(8, start - 8);
  const text = bytes.toString('latin1', start, Math.min(end, LONGEST_HEADER));
  const [type, shape] = [/'descr':\s*'([^']*)'/, /'shape':\s*\(([\d,\sL]*)\)/].map(
    (field) => field.exec(text)?.[1],
  );
  if (end > bytes.length || type === undefined || shape === undefined)
    throw new Error(`${path} is cut off or damaged in its NumPy header.`);
  stream.skip(end);
  return {
    type,
    shape: (shape.match(/\d+/g) ?? []).map(Number),
    isByColumn: /'fortran_order':\s*True/.test(text),
  };
}

export function isFloatTable({ type, shape }: NpyHeader): boolean {
  return /^[<>]f[248]$/.test(type) && shape.length === 2;
}

/** Reads the rows of an array, after its header, with the words from the file beside it. */
export async function* readNpyRows(
  stream: ByteStream,
  arrayPath: string,
  header: NpyHeader,
): AsyncGenerator<Batch> {
  const path = shown(arrayPath);
  const { type, shape, isByColumn } = header;
  if (!isFloatTable(header)) {
    throw new Error(
      `${path} holds ${type} in shape (${shape.join(', ')}). Vectors are a table of float16, 32 or 64.`,
    );
  }
  if (isByColumn) throw new Error(`${path} is in Fortran order. Save numpy.ascontiguousarray of it.`);
  const [count, dimensions] = shape;
  checkDimensions(dimensions, path);
  const wordFile = await openWordFile(arrayPath);
  const words = await readWordFile(wordFile);
  if (words.length !== count)
    throw new Error(`${path} has ${count} rows, but ${wordFile.name} has ${words.length} words.`);

  const rowBytes = dimensions * Number(type[2]);
  for (let total = 0; total < count; ) {
    const bytes = await stream.peek(CHUNK_BYTES);
    const rows = Math.min(count - total, Math.floor(bytes.length / rowBytes));
    if (rows === 0) checkCount(path, total, count);
    const before = total;
    total += rows;
    stream.skip(rows * rowBytes);
    const values = decode(bytes.subarray(0, rows * rowBytes), type);
    yield {
      words: words.slice(before, total),
      dimensions,
      values,
      placeOf: (row) => `${path}, row ${before + row + 1}`,
    };
  }
}

function decode(bytes: Buffer, type: string): Float32Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [width, isLittle] = [Number(type[2]), type[0] === '<'];
  const values = new Float32Array(bytes.length / width);
  for (let index = 0; index < values.length; index++) {
    if (width === 2) values[index] = fromFloat16(view.getUint16(2 * index, isLittle));
    else
      values[index] =
        width === 4 ? view.getFloat32(4 * index, isLittle) : view.getFloat64(8 * index, isLittle);
  }
  return values;
}
