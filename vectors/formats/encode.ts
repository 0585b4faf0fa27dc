import Papa from 'papaparse';
import { rowsOf, type Vectors } from '../vectors.ts';
import type { Format } from './detect.ts';
import { toFloat16 } from './float16.ts';
import { formatNpyHeader } from './npy.ts';

export type WrittenFormat = Exclude<Format, 'parquet' | 'fasttext'>;
export type Precision = 16 | 32 | 64;

export interface Encoder {
  header(count: number, dimensions: number): string | Uint8Array;
  rows(batch: Vectors): string | Uint8Array;
  /** A word as the format can hold it. */
  spell(word: string): string;
}

export function encoderFor(format: WrittenFormat, precision: Precision): Encoder {
  const counted = (count: number, dimensions: number): string => `${count} ${dimensions}\n`;
  if (format === 'glove') return { header: () => '', rows: spacedRows, spell: unspaced };
  if (format === 'word2vec') return { header: counted, rows: spacedRows, spell: unspaced };
  if (format === 'word2vec-binary') return { header: counted, rows: binaryRows, spell: unspaced };
  if (format === 'csv') {
    const header = (_: number, length: number): string =>
      `text,${Array.from({ length }, (__, index) => `d${index}`)}\n`;
    return { header, rows: csvRows, spell: oneLine };
  }
  const type = ({ 16: '<f2', 32: '<f4', 64: '<f8' } as const)[precision];
  return {
    header: (count, dimensions) => formatNpyHeader(type, count, dimensions),
    rows: ({ values }) => rawValues(values, precision),
    spell: oneLine,
  };
}

function spacedRows(batch: Vectors): string {
  return rowsOf(batch)
    .map((row, index) => `${unspaced(batch.words[index])} ${formatValues(row, ' ')}\n`)
    .join('');
}

function csvRows(batch: Vectors): string {
  const cell = (word: string): string => Papa.unparse([[oneLine(word)]], { escapeFormulae: /^'*[=+\-@]/ });
  return rowsOf(batch)
    .map((row, index) => `${cell(batch.words[index])},${formatValues(row, ',')}\n`)
    .join('');
}

function binaryRows(batch: Vectors): Uint8Array {
  return Buffer.concat(
    rowsOf(batch).flatMap((row, index) => [
      Buffer.from(`${unspaced(batch.words[index])} `),
      rawValues(row, 32),
      Buffer.from('\n'),
    ]),
  );
}

function rawValues(values: Float32Array, precision: Precision): Uint8Array {
  const typed =
    precision === 16
      ? Uint16Array.from(values, toFloat16)
      : precision === 64
        ? new Float64Array(values)
        : values;
  return new Uint8Array(typed.buffer, typed.byteOffset, typed.byteLength);
}

function oneLine(word: string): string {
  return word.replace(/[\r\n\t]/g, ' ');
}

/** These formats end a word at a space, so a phrase is joined as word2vec joins it. */
function unspaced(word: string): string {
  return word.replace(/[ \t\r\n]/g, '_') || '_';
}

/** Seven digits where they read back as the same float, and otherwise nine, which always do. */
function formatValues(row: Float32Array, delimiter: string): string {
  return Array.from(row, (value) => {
    const short = Number(value.toPrecision(7));
    return Math.fround(short) === value ? short : Number(value.toPrecision(9));
  }).join(delimiter);
}
