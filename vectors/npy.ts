import { readFileSync } from 'node:fs';
import { fromFloat16, toFloat16 } from './float16.ts';
import type { Vectors } from './vectors.ts';

const MAGIC = Buffer.from('\x93NUMPY\x01\x00', 'latin1');
const HEADER_START = MAGIC.length + 2;

/** The word file that goes with an array: one word a line, in row order. */
export function wordFilePath(path: string): string {
  return path.replace(/\.npy$/, '.vocab');
}

export function npyHeader(type: '<f2' | '<f4', rows: number, columns: number): Buffer {
  const fields = `{'descr': '${type}', 'fortran_order': False, 'shape': (${rows}, ${columns}), }`;
  // The format pads its header so that the data starts on a 64-byte boundary.
  const length = Math.ceil((HEADER_START + fields.length + 1) / 64) * 64 - HEADER_START;
  return Buffer.concat([
    MAGIC,
    Buffer.from([length & 0xff, length >> 8]),
    Buffer.from(`${fields.padEnd(length - 1)}\n`),
  ]);
}

export function formatHalfNpy({ words, dimensions, values }: Vectors): Buffer {
  const halves = Uint16Array.from(values, toFloat16);
  return Buffer.concat([npyHeader('<f2', words.length, dimensions), Buffer.from(halves.buffer)]);
}

/** Reads a float16 or float32 array, with the word file beside it. */
export function readNpy(path: string): Vectors {
  const bytes = readFileSync(path);
  if (!bytes.subarray(0, MAGIC.length).equals(MAGIC)) throw new Error(`${path} is not a .npy file.`);
  const start = HEADER_START + bytes.readUInt16LE(MAGIC.length);
  const header = /'<f([24])'.*False.*\((\d+), (\d+)\)/.exec(bytes.toString('latin1', HEADER_START, start));
  if (!header) throw new Error(`${path} is not a two-dimensional float16 or float32 array.`);
  const [width, count, dimensions] = header.slice(1).map(Number);
  if (bytes.length - start < count * dimensions * width) throw new Error(`${path} is cut off.`);

  const words = readFileSync(wordFilePath(path), 'utf8').trimEnd().split(/\r?\n/);
  if (words.length !== count) {
    throw new Error(`${path} has ${count} rows, but ${wordFilePath(path)} has ${words.length} words.`);
  }
  const values = new Float32Array(count * dimensions).map((_, index) =>
    width === 2 ? fromFloat16(bytes.readUInt16LE(start + index * 2)) : bytes.readFloatLE(start + index * 4),
  );
  return { words, dimensions, values };
}
