import type { Row } from '../files/csv.ts';
import { lineError } from '../files/file-error.ts';
import { headword, isGrammarNote } from './entry.ts';

/** Names for a column of words, best first. The vaguer ones are headers only beside other columns. */
const SURE_NAMES = /^(words?|lemmas?|head ?words?|word ?list)$/i;
const VAGUE_NAMES =
  /^((english|base|root|vocabulary|spelling) (words?|form)|terms?|english|vocab(ulary)?|entry|token)$/i;

/** A header further down than this is no header. */
const HEADER_DEPTH = 10;

/** A column holds words if it has this share of the distinct words of the wordiest column. */
const WORDY_SHARE = 0.8;

export interface WordTable {
  /** The header's cells, or none. */
  header: string[];
  /** The rows below it. */
  rows: Row[];
  /** Where the words are: one column, or many for a grid of words. */
  columns: number[];
}

/** Finds the words in a file's table, by `column` if it is given. It refuses to guess between two. */
export function findWordColumns(rows: Row[], source: string, column?: string): WordTable {
  const table = column === undefined ? guessWordColumns(rows) : byRequest(rows, column);
  if (!table) {
    const names = rows.slice(0, HEADER_DEPTH).find(({ cells }) => cells.length > 1) ?? rows[0];
    const found = names ? ` That row has: ${names.cells.join(', ').slice(0, 200)}.` : '';
    throw lineError(source, names?.line ?? 1, `there is no column "${column}".${found}`);
  }
  // Three or more are a grid of words. Two may be that, or a word and its translation.
  if (
    table.columns.length === 2 &&
    table.rows.length > 2 &&
    new Set(table.header).size === table.header.length
  ) {
    const [first, second] = table.columns.map((index) => index + 1);
    const problem = `columns ${first} and ${second} both hold words. Head one of them "word", or pass --column.`;
    throw lineError(source, table.rows[0].line, problem);
  }
  return table;
}

/** Finds the words in a table by its header, or else by what its columns hold. */
export function guessWordColumns(rows: Row[]): WordTable {
  return byHeader(rows) ?? byContent(rows);
}

/** The table's entries in reading order, without any repeats of its header. */
export function entriesOf({ header, rows, columns }: WordTable): string[] {
  const body = rows.filter(({ cells }) => header.length < 2 || cells.join() !== header.join());
  return body.flatMap(({ cells }) => columns.map((column) => cells[column])).filter(Boolean);
}

/** The table by a column's name or number, or undefined if it has no such column. */
export function byRequest(rows: Row[], column: string): WordTable | undefined {
  const isNamed = (cell: string): boolean => cell.toLowerCase() === column.trim().toLowerCase();
  const at = rows.slice(0, HEADER_DEPTH).findIndex(({ cells }) => cells.some(isNamed));
  const index = /^\d+$/.test(column) ? Number(column) - 1 : undefined;
  if (index === undefined) return at < 0 ? undefined : below(rows, at, isNamed);
  if (!rows.some(({ cells }) => cells[index] !== undefined)) return undefined;
  return { ...(byHeader(rows) ?? withoutCaptions(rows)), columns: [index] };
}

function byHeader(rows: Row[]): WordTable | undefined {
  const top = rows.slice(0, HEADER_DEPTH);
  for (const names of [SURE_NAMES, VAGUE_NAMES]) {
    const isNamed = (cell: string): boolean => names.test(cell);
    const at = top.findIndex((row) => row.cells.some(isNamed) && (names === SURE_NAMES || widthOf(row) > 1));
    // "Word" and "term" are words too: below another word, or beside a number, they are only entries.
    const isTitle = (row: Row): boolean =>
      widthOf(row) < widthOf(rows[at]) || !row.cells.some((cell) => headword(cell) === cell.toLowerCase());
    if (at >= 0 && top.slice(0, at).every(isTitle) && !rows[at].cells.some(isNumber))
      return below(rows, at, isNamed);
  }
  return undefined;
}

function byContent(allRows: Row[]): WordTable {
  const { header, rows } = withoutCaptions(allRows);
  const distinct: Set<string>[] = [];
  for (const { cells } of rows) {
    cells.forEach((cell, column) => {
      const word = column > 0 && (isGrammarNote(cell) || /[,;]/.test(cell)) ? undefined : headword(cell);
      distinct[column] ??= new Set();
      if (word) distinct[column].add(word);
    });
  }
  const most = distinct.reduce((largest, words) => Math.max(largest, words.size), 1);
  const wordy = distinct.flatMap((words, column) => (words.size >= WORDY_SHARE * most ? [column] : []));
  if (wordy.length < 2) return { header, rows, columns: wordy.length === 0 ? [0] : wordy };
  return { header, rows, columns: distinct.flatMap(({ size }, column) => (size > 0 ? [column] : [])) };
}

/** Takes off a header of unknown names, which shows as a row with no numbers above rows with them. */
function withoutCaptions(rows: Row[]): Pick<WordTable, 'header' | 'rows'> {
  const hasNumber = ({ cells }: Row): boolean => cells.length > 1 && cells.some(isNumber);
  const first = rows.slice(0, HEADER_DEPTH).findIndex(hasNumber);
  const isNumbered = first > 0 && rows.filter(hasNumber).length > 0.8 * (rows.length - first);
  return isNumbered ? { header: rows[first - 1].cells, rows: rows.slice(first) } : { header: [], rows };
}

function below(rows: Row[], at: number, isNamed: (cell: string) => boolean): WordTable {
  const header = rows[at].cells;
  const name = header.find(isNamed);
  return {
    header,
    rows: rows.slice(at + 1),
    columns: header.flatMap((cell, column) => (cell === name ? [column] : [])),
  };
}

function widthOf({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

function isNumber(cell: string): boolean {
  return /^\d[\d.,\s%]*$/.test(cell);
}
