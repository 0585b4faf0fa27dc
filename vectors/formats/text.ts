import { type ByteStream, CHUNK_BYTES } from '../../files/byte-stream.ts';
import { lineError } from '../../files/file-error.ts';
import { decodeMixed } from '../../files/text.ts';
import { type Batch, checkCount, checkDimensions } from './batch.ts';
import { readNumbers } from './numbers.ts';

/** How a text file lays out its rows, as its first line shows. */
export interface Layout {
  format: 'glove' | 'word2vec' | 'csv';
  dimensions: number;
  /** The byte between cells of a CSV file; otherwise a space. */
  delimiter: number;
  /** How many rows the header promises. */
  count?: number;
}

const [NEWLINE, SPACE, QUOTE] = Buffer.from('\n "');

export function layoutOf(firstLine: string): Layout {
  const header = /^(\d+)\s+(\d+)$/.exec(firstLine.trim());
  if (header)
    return { format: 'word2vec', count: Number(header[1]), dimensions: Number(header[2]), delimiter: SPACE };
  const csv = /^ *"?\w*"? *([,;\t]) *"?[a-z_]+\d+"? *(\1|$)/i.exec(firstLine.trimEnd())?.[1];
  if (csv)
    return {
      format: 'csv',
      dimensions: firstLine
        .split(csv)
        .slice(1)
        .filter((name) => name.trim()).length,
      delimiter: csv.charCodeAt(0),
    };
  return { format: 'glove', dimensions: firstLine.trim().split(/[ \t]+/).length - 1, delimiter: SPACE };
}

/** Reads GloVe, word2vec and fastText text, and CSV: a word and its values on each line. */
export async function* readTextVectors(
  stream: ByteStream,
  path: string,
  layout: Layout,
): AsyncGenerator<Batch> {
  const { dimensions, format, count } = layout;
  checkDimensions(dimensions, `${path}, line 1`);
  let [line, total] = [0, 0];

  for (let bytes = await stream.peek(CHUNK_BYTES); bytes.length > 0; bytes = await stream.peek(CHUNK_BYTES)) {
    const length = bytes.length < CHUNK_BYTES ? bytes.length : bytes.lastIndexOf(NEWLINE) + 1;
    if (length === 0) throw lineError(path, line + 1, 'the line is longer than 1 MB.');
    // A value takes two bytes at least, which bounds the rows in a chunk.
    const values = new Float32Array(Math.ceil(length / 2) + dimensions);
    const [words, lines]: [string[], number[]] = [[], []];

    for (let start = 0, end = 0; start < length; start = end + 1) {
      end = bytes.indexOf(NEWLINE, start);
      if (end < 0) end = length;
      if (++line === 1 && format !== 'glove') continue;
      const row = values.subarray(words.length * dimensions, (words.length + 1) * dimensions);
      const word = readRow(bytes.subarray(start, end), layout, row, (problem) =>
        lineError(path, line, end === length ? `${problem} The file may be cut off.` : problem),
      );
      if (word === undefined) continue;
      words.push(word);
      lines.push(line);
    }
    stream.skip(length);
    total += words.length;
    const placeOf = (row: number): string => `${path}, line ${lines[row]}`;
    yield { words, dimensions, values: values.subarray(0, words.length * dimensions), placeOf };
  }
  if (count !== undefined) checkCount(path, total, count);
}

/** Fills `row` from one line and returns its word; or undefined for a blank line. */
function readRow(
  line: Buffer,
  layout: Layout,
  row: Float32Array,
  refuse: (problem: string) => Error,
): string | undefined {
  const { dimensions, delimiter, format } = layout;
  const wordEnd = format === 'csv' ? cellEnd(line, delimiter) : tokenEnd(line);
  const utf8 = line.toString('utf8', 0, wordEnd);
  const word = utf8.includes('\ufffd') ? decodeMixed(line.subarray(0, wordEnd)) : utf8;
  const found = readNumbers(line, wordEnd, line.length, delimiter, row);
  if (found === dimensions) return format === 'csv' ? unquote(word) : word.trimStart() || word;
  if (found === 0 && !word.trim()) return undefined;

  // Some GloVe words have spaces in them (". . ."). A surplus that is a number is a ragged row.
  const tokens = line
    .toString()
    .trim()
    .split(/[ \t]+/);
  if (
    format !== 'csv' &&
    found > dimensions &&
    Number.isNaN(Number(tokens[tokens.length - dimensions - 1]))
  ) {
    row.set(tokens.slice(-dimensions).map(Number));
    return tokens.slice(0, -dimensions).join(' ');
  }
  throw refuse(`"${word.slice(0, 40)}" has ${found} values, not ${dimensions}.`);
}

function tokenEnd(line: Buffer): number {
  let end = 0;
  while (end < line.length && line[end] <= SPACE) end++;
  while (end < line.length && line[end] > SPACE) end++;
  return end;
}

function cellEnd(line: Buffer, delimiter: number): number {
  let isQuoted = false;
  const end = line.findIndex((byte) => {
    if (byte === QUOTE && line[0] === QUOTE) isQuoted = !isQuoted;
    return byte === delimiter && !isQuoted;
  });
  return end < 0 ? line.length : end;
}

/** Undoes CSV quoting, and the apostrophe that keeps a spreadsheet from running a cell. */
function unquote(cell: string): string {
  const bare = cell.startsWith('"') ? cell.slice(1, -1).replaceAll('""', '"') : cell.trim();
  return bare.replace(/^'(?='*[=+\-@])/, '');
}
