import { type ByteStream, CHUNK_BYTES } from '../../files/byte-stream.ts';
import { lineError } from '../../files/file-error.ts';
import type { OnNotice } from '../vectors.ts';
import { type Batch, checkCount, checkDimensions } from './batch.ts';
import { isFraction, isNumber, listIn, splitCells, toNumber, unquote } from './cells.ts';
import type { Columns } from './columns.ts';
import type { Layout } from './layout.ts';
import { readNumbers } from './numbers.ts';
import { recoder } from './recode.ts';

const [NEWLINE, SPACE, QUOTE] = Buffer.from('\n "');

const OPEN_QUOTE = /^[^"]*("[^"]*"[^"]*)*"[^"]*$/;
/** What a spreadsheet calls a row of sums. */
const SUMMARY = /^((Grand )?Total|TOTAL|Sum|Average)$/;

/** Reads GloVe, word2vec and fastText text, and CSV: a word and its values on each line. */
export async function* readTextVectors(
  stream: ByteStream,
  path: string,
  layout: Layout,
  onNotice?: OnNotice,
): AsyncGenerator<Batch> {
  const { dimensions, above, count, columns } = layout;
  checkDimensions(dimensions, `${path}, line 1`);
  const isPlain =
    !columns ||
    (columns.width === dimensions + 1 &&
      columns.values.every((column, index) => column === index + 1) &&
      !columns.isList);
  const recode = recoder(path, onNotice);
  let [line, total] = [0, 0];

  for (let raw = await stream.peek(CHUNK_BYTES); raw.length > 0; raw = await stream.peek(CHUNK_BYTES)) {
    const taken = raw.length < CHUNK_BYTES ? raw.length : raw.lastIndexOf(NEWLINE) + 1;
    if (taken === 0) throw lineError(path, line + 1, 'the line is longer than 1 MB.');
    const bytes = recode(raw.subarray(0, taken));
    const { length } = bytes;
    // A value takes two bytes at least, which bounds the rows in a chunk.
    const values = new Float32Array(Math.ceil(length / 2) + dimensions);
    const [words, lines]: [string[], number[]] = [[], []];

    for (let start = 0, end = 0; start < length; start = end + 1) {
      end = bytes.indexOf(NEWLINE, start);
      if (end < 0) end = length;
      if (++line <= above) continue;
      const row = values.subarray(words.length * dimensions, (words.length + 1) * dimensions);
      let word = isPlain ? readPlainRow(bytes.subarray(start, end), layout, row) : undefined;
      if (word === undefined) {
        const text = bytes.toString('utf8', start, end);
        const parts = columns ? partCells(text, layout.delimiter, columns) : partSpaced(text, dimensions);
        if (!parts) continue;
        [word] = parts;
        if (parts.length - 1 !== dimensions) {
          const problem = `"${word.slice(0, 40)}" has ${parts.length - 1} values, not ${dimensions}.`;
          if (columns && OPEN_QUOTE.test(text))
            throw lineError(
              path,
              line,
              'a quoted cell does not end on this line. Take the line breaks out of it.',
            );
          throw lineError(path, line, end === length ? `${problem} The file may be cut off.` : problem);
        }
        row.set(parts.slice(1).map(toNumber));
      }
      words.push(word);
      lines.push(line);
    }
    stream.skip(taken);
    total += words.length;
    if (columns && raw.length < CHUNK_BYTES && SUMMARY.test(words.at(-1) ?? ''))
      onNotice?.(
        `${path}, line ${lines.at(-1)}: "${words.at(-1)}" is read as a word. If it is a row of sums, delete it.`,
      );
    const placeOf = (row: number): string => `${path}, line ${lines[row]}`;
    yield { words, dimensions, values: values.subarray(0, words.length * dimensions), placeOf };
  }
  if (count !== undefined) checkCount(path, total, count);
}

/** The quick way, for a line that is a word and its values: fills `row` and returns the word. */
function readPlainRow(
  line: Buffer,
  { dimensions, delimiter, columns }: Layout,
  row: Float32Array,
): string | undefined {
  const byte = delimiter.charCodeAt(0);
  const wordEnd = columns ? cellEnd(line, byte) : tokenEnd(line);
  if (readNumbers(line, wordEnd, line.length, byte, row) !== dimensions) return undefined;
  const word = line.toString('utf8', 0, wordEnd);
  return columns ? unquote(word) || undefined : word.trimStart() || word;
}

/** A table's row as its word and then its values, with any that are too many. Undefined if it is blank. */
function partCells(
  line: string,
  delimiter: string,
  { word, values, isList, width }: Columns,
): string[] | undefined {
  const cells = splitCells(line, delimiter);
  if (cells.length === 0) return undefined;
  const found = isList ? listIn(cells[values[0]]) : values.flatMap((column) => cells[column] ?? []);
  return [cells[word] ?? '', ...found, ...cells.slice(width)];
}

/** Some words have spaces in them (". . ."). But a surplus that is a number makes a ragged row, unless a tab follows it. */
function partSpaced(line: string, dimensions: number): string[] | undefined {
  const tokens = line.trim().split(/[ \t]+/);
  if (!tokens[0]) return undefined;
  const word = tokens.slice(0, -dimensions);
  const isWord =
    word.length > 0 &&
    (line.startsWith(`${word.join(' ')}\t`) || (!isNumber(word.at(-1)) && !word.slice(1).some(isFraction)));
  return isWord ? [word.join(' '), ...tokens.slice(-dimensions)] : tokens;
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
