import { lineError } from '../../files/file-error.ts';
import {
  commonest,
  DELIMITERS,
  isFraction,
  isMeantAsNumber,
  isNumber,
  listIn,
  type Row,
  splitCells,
  toNumber,
} from './cells.ts';
import { type Columns, columnsOf, isHeading, type TableOptions } from './columns.ts';

/** How a text file lays out its rows, as its first lines show. */
export interface Layout {
  format: 'glove' | 'word2vec' | 'csv';
  dimensions: number;
  delimiter: string;
  /** How many lines stand above the rows. */
  above: number;
  /** How many rows the header promises. */
  count?: number;
  /** Those of a table. Other files have a bare word and then its values. */
  columns?: Columns;
}

/** Enough rows to outvote an odd one, and few enough to cost no time. */
const SAMPLE_ROWS = 16;

/** word2vec's count and size. A count of 0 above more lines is how pandas heads two columns. */
const COUNTED = /^\s*([1-9]\d*|0(?= \d+\s*$))[ \t]+(\d+)[ \t\r]*(?:\n|$)/;

/** GloVe's own form, in which a word may be anything, such as "," or "1,000". */
const GLOVE_ROW = /^[^ \t]+( [-+.\de]+)+\s*$/;

/** NumPy's way to print a long array: over several lines, or with its middle left out. */
const PRINTED_ARRAY = /[,;\t]"\[ *-?\d[^\]"]*$|\[ *-?\d.*\d,? +\.\.\.,? /;

export function layoutOf(head: string, path: string, options: TableOptions): Layout {
  const [header, count, size] = COUNTED.exec(head) ?? [];
  if (header) {
    const above = header.trimEnd().split('\n').length;
    return { format: 'word2vec', count: Number(count), dimensions: Number(size), delimiter: ' ', above };
  }
  const sample = head
    .split('\n', 8 * SAMPLE_ROWS)
    .map((text, index) => ({ text, line: index + 1 }))
    .filter(({ text }) => /[^\s,;"]/.test(text))
    .slice(0, SAMPLE_ROWS);
  const printed = sample.find(({ text }) => PRINTED_ARRAY.test(text));
  if (printed)
    throw lineError(
      path,
      printed.line,
      'a NumPy array is printed here, wrapped or shortened. Save its .tolist().',
    );

  const lines = sample.map(({ text }) => text);
  const delimiter = delimiterOf(lines);
  const rows = sample.map(({ text, line }) => ({ line, cells: splitCells(text, delimiter) }));
  const { titles, names, body } = divide(rows, delimiter);
  if (body.length === 0)
    throw new Error(`${path} holds no vectors: none of its first lines has a word and then numbers.`);
  if (!names?.cells.some(isHeading) && isAllValues(body))
    throw new Error(`${path} has numbers but no words. Put each word in a column before its values.`);
  for (const { line, cells } of titles)
    if (!/^(#|sep=)/i.test(cells[0])) options.onNotice?.(`${path}, line ${line}: left out as a title.`);

  const above = (names ?? titles.at(-1))?.line ?? 0;
  const spaced = (dimensions: number): Layout => ({ format: 'glove', dimensions, delimiter: ' ', above });
  const areAll = (pattern: RegExp): boolean =>
    body.length > 1 && lines.slice(-body.length).every((line) => pattern.test(line));
  // Quotation marks are part of a bare word, and so is a number before it, unless every row has them.
  const isBare =
    !areAll(/^("[^"]+"\s|\d+\s+\p{L})/u) && (delimiter === ' ' || (delimiter === '\t' && !names));
  if (isBare && delimiter === ' ' && !names)
    return spaced(commonest(body.map(({ cells }) => cells.slice(1).filter(isMeantAsNumber).length)));

  const cells = body.map((row) => row.cells);
  const columns = columnsOf(cells, names?.cells, path, options);
  const { word, values, isList, width } = columns;
  const dimensions = isList ? commonest(cells.map((row) => listIn(row[values[0]]).length)) : values.length;
  const isSpaced =
    isBare &&
    word === 0 &&
    values.length === width - 1 &&
    !options.vectorColumns &&
    !(isList && /[[({,;|]/.test(cells[0][1]));
  return isSpaced ? spaced(dimensions) : { format: 'csv', dimensions, delimiter, above, columns };
}

/** The one that parts the most numbers on the most lines. Spaces must do so by far, since a cell may have some. */
function delimiterOf(lines: string[]): string {
  const named = /^\w+([,;])[a-z_]+\d+(\1|\s*$)/i.exec(lines[0])?.[1];
  if (named) return named;
  // Not "cat,0.1 0.2", which is a word and a list.
  const isGlove =
    lines.every((line) => GLOVE_ROW.test(line)) && !lines.every((line) => /^\D+[,;|]-?\d*\.\d/.test(line));
  if (isGlove) return ' ';
  const scoreOf = (delimiter: string): number => {
    const parted = lines.filter((line) => delimiter === ' ' || line.includes(delimiter));
    return parted.length * usualSize(parted.map((line) => splitCells(line, delimiter)));
  };
  const scores = DELIMITERS.map(scoreOf);
  const most = Math.max(...scores);
  const best = DELIMITERS[scores.indexOf(most)];
  const cutsValues = lines.every((line) => /^\S+ +-?\d*\.\d+$/.test(line.split(best, 1)[0]));
  return 2 * most > scoreOf(' ') && !cutsValues ? best : ' ';
}

/** How many values the rows have. Titles stand at the top, so the later half tells. */
function usualSize(rows: string[][]): number {
  const sizes = rows.slice(rows.length >> 1).map(sizeOf);
  return sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 0;
}

function sizeOf(cells: string[]): number {
  const others = cells.filter((cell) => !isNumber(cell));
  return others.reduce((most, cell) => Math.max(most, listIn(cell).length), cells.length - others.length);
}

/** A word may be a number, but hardly a fraction in every row. */
function isAllValues(rows: Row[]): boolean {
  return rows.length > 1 && rows.every(({ cells }) => isFraction(cells[0]) && cells.every(isNumber));
}

/** A faulty first row is still a row, so that it is refused by its line and not dropped as a title. */
function divide(rows: Row[], delimiter: string): { titles: Row[]; names?: Row; body: Row[] } {
  const size = usualSize(rows.map(({ cells }) => cells));
  let start = rows.findIndex(({ cells }) => {
    const values = Math.max(sizeOf(cells), cells.filter(isMeantAsNumber).length);
    return values > 0 && (values >= size || 2 * values >= cells.filter(Boolean).length);
  });
  if (start < 0) return { titles: rows, body: [] };
  const isHeaded =
    rows[start - 1]?.cells.length === rows[start].cells.length && isHeading(rows[start - 1].cells[0] || '-');
  if (!isHeaded && isNumberedHeader(rows[start].cells, rows.slice(start + 1), delimiter)) start++;

  const width = commonest(rows.slice(start).map(({ cells }) => cells.length));
  // Spaces part a title too, so there a header must also name a column as values are named.
  const isHeader = ({ cells }: Row): boolean =>
    cells.length >= Math.max(2, width - 1) &&
    (delimiter !== ' ' ||
      (cells.length <= width && cells[0] !== '#' && cells.some((cell) => /^(\D*\d+|[xyz])$/.test(cell))));
  const at = rows.slice(0, start).findLastIndex(isHeader);
  if (at < 0) return { titles: rows.slice(0, start), body: rows.slice(start) };
  return { titles: rows.slice(0, at), names: rows[at], body: rows.slice(at + 1) };
}

/** As pandas heads its columns: 0, 1, 2. A short run after an ordinary word is more likely a vector. */
function isNumberedHeader(cells: string[], below: Row[], delimiter: string): boolean {
  const numbers = cells.filter(isNumber).map(toNumber);
  const labels = cells.filter((cell) => !isNumber(cell));
  const [first] = numbers;
  if ((first !== 0 && first !== 1) || numbers.some((number, index) => number !== first + index)) return false;
  const hasFractions = below.some((row) => row.cells.some(isFraction));
  if (delimiter === ' ' && labels.length > 0)
    return hasFractions && numbers.length >= (first === 0 && labels.some(isHeading) ? 2 : 5);
  if (labels.some(isHeading)) return below.length > 0;
  if (labels.length > 0) return hasFractions && numbers.length >= (first === 0 ? 3 : 5);
  const isShort = below.some((row) => row.cells.length > cells.length);
  return first === 0 && (isShort || (delimiter !== ' ' && below.some((row) => !row.cells.every(isNumber))));
}
