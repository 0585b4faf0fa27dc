import type { Row } from '../../files/csv.ts';
import { lineError } from '../../files/file-error.ts';
import { isCapitalised } from '../entry.ts';
import { type Found, headings, joined, quoted, type ReadOptions, shareOf, skipping } from '../found.ts';
import { isHeading } from '../heading.ts';
import { readLines } from '../lines/read-lines.ts';
import { type Choice, chooseColumns, PARTICLE } from './columns.ts';
import { HEADER_DEPTH, namedColumns, splitAt, splitHeader, type Table, widthOf } from './header.ts';

const OTHERWISE = 'head it "Word", paste only that column, or pass --column';

/** Finds the entries in a table. `isHeaded` says that its format marks a header. */
export function readTable(rows: Row[], options: ReadOptions, isHeaded = false): Found {
  if (options.column !== undefined) {
    const requested = byRequest(rows, options.column, isHeaded);
    if (requested) return entriesOf(...requested);
    const names = rows.slice(0, HEADER_DEPTH).find((row) => widthOf(row) > 1) ?? rows[0];
    const found = names ? ` That row has: ${names.cells.join(', ').slice(0, 200)}.` : '';
    throw lineError(options.source, names?.line ?? 1, `there is no column "${options.column}".${found}`);
  }
  if (rows.every((row) => widthOf(row) <= 1) && !isHeaded) return readLines(toLines(rows), options);
  const table = rows.some((row) => widthOf(row) > 1) ? splitHeader(rows, isHeaded) : splitAt(rows, 0);
  const choice = chooseColumns(table);
  return joined([entriesOf(table, choice), { notes: choice.notes ?? describe(table, choice) }]);
}

export function hasColumn(rows: Row[], column: string): boolean {
  return byRequest(rows, column, false) !== undefined;
}

/** Rows from the cells of a format that has no lines. Blank rows are left out. */
export function toRows(table: string[][]): Row[] {
  return table.map((cells, index) => ({ line: index + 1, cells })).filter(({ cells }) => cells.some(Boolean));
}

function byRequest(rows: Row[], column: string, isHeaded: boolean): [Table, Choice] | undefined {
  if (/^\d+$/.test(column)) {
    const index = Number(column) - 1;
    return rows.some(({ cells }) => cells[index] !== undefined)
      ? [splitHeader(rows, isHeaded), { columns: [index] }]
      : undefined;
  }
  const isNamed = (cell: string): boolean => cell.toLowerCase() === column.trim().toLowerCase();
  const at = rows.slice(0, HEADER_DEPTH).findIndex(({ cells }) => cells.some(isNamed));
  if (at < 0) return undefined;
  return [
    splitAt(rows, at),
    { columns: rows[at].cells.flatMap((cell, index) => (isNamed(cell) ? [index] : [])) },
  ];
}

/** The entries in reading order, without the headings of sections or any repeats of the header. */
function entriesOf({ captions, header, rows }: Table, { columns, isTranslated }: Choice): Found {
  const headerText = header.join();
  const body = rows.filter(
    ({ cells }) => header.length < 2 || cells[0] !== header[0] || cells.join() !== headerText,
  );
  const isSection = sectionTest(body, columns);
  const wanted = new Set(columns);
  const cellsOf = ({ cells }: Row): string[] => cells.filter((cell, index) => cell && wanted.has(index));
  const cells = body.filter((row) => !isSection(row)).flatMap(cellsOf);
  const entries = cells.filter((cell) => !isHeading(cell));
  return joined([
    headings(captions.map(textOf)),
    // A header that names no column "word" was a guess.
    skipping(namedColumns(header).length === 0 ? header.filter(Boolean) : [], 'a heading'),
    { skipped: headings([...body.filter(isSection).map(textOf), ...cells.filter(isHeading)]).skipped },
    { entries: isTranslated ? entries.map((entry) => entry.replace(PARTICLE, '')) : entries },
  ]);
}

/** In a table that starts with one, a capitalised cell alone in its row heads the lower-case words below. */
function sectionTest(rows: Row[], [column]: number[]): (row: Row) => boolean {
  const isAlone = (row: Row): boolean => widthOf(row) === 1 && isCapitalised(textOf(row));
  const hasSections =
    rows.length > 0 &&
    isAlone(rows[0]) &&
    shareOf(rows, (row) => widthOf(row) > 1 && !isCapitalised(row.cells[column] ?? '')) > 0.5;
  return (row) => hasSections && isAlone(row);
}

/** Says which columns were read, unless there was no other to read. */
function describe({ header, rows }: Table, { columns, isTranslated }: Choice): string[] {
  const firsts = new Map<number, string>();
  const wanted = new Set(columns);
  for (const { cells } of rows) {
    cells.forEach((cell, index) => {
      if (!firsts.has(index) && /\p{L}/u.test(cell) && !cell.startsWith('# ')) firsts.set(index, cell);
    });
  }
  const unread = [...firsts.keys()].filter((index) => !wanted.has(index));
  const names = (indices: number[]): string =>
    quoted(indices.map((index) => header[index] || `${firsts.get(index)}, …`));
  const read = `Read ${isTranslated ? 'the English in ' : ''}the column${columns.length > 1 ? 's' : ''} ${names(columns)}`;
  if (unread.length > 0) {
    const otherwise = isTranslated ? 'paste only that column, or pass --column' : OTHERWISE;
    return [`${read}, and left out ${names(unread)}. To read another, ${otherwise}.`];
  }
  const isGuess = columns.length > 1 && rows.length > 2 && namedColumns(header).length === 0;
  return isGuess ? [`${read}. To read just one, ${OTHERWISE}.`] : [];
}

/** A column as lines of text, with a blank one where rows were blank. */
function toLines(rows: Row[]): string[] {
  return rows.flatMap((row, at) => [
    ...(at > 0 && row.line > rows[at - 1].line + 1 ? [''] : []),
    ...textOf(row).split('\n'),
  ]);
}

function textOf({ cells }: Row): string {
  return cells.filter(Boolean).join(' ');
}
