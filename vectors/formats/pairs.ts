import { statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { lineError } from '../../files/file-error.ts';
import { readText } from '../../files/text.ts';
import type { OnNotice } from '../vectors.ts';
import {
  commonest,
  DELIMITERS,
  isMeantAsNumber,
  isNumber,
  listIn,
  type Row,
  splitCells,
  toNumber,
} from './cells.ts';

/** Pairs of words, each with the similarity that people gave it. */
export interface PairSet {
  name: string;
  pairs: { a: string; b: string; rating: number }[];
}

/** No set of ratings is near this size, and most vector files are over it. */
const LARGEST_PAIR_FILE = 5 * 2 ** 20;

/** How many lines show what a file is, and what its columns are. */
const SAMPLE_ROWS = 20;

/** As in cat,dog,8,5. */
const BARE_DECIMAL_COMMA = /^([^,\d]+,[^,\d]+, *-?\d+),(\d+\s*)$/;

const WORD_NAME = /^(w|word|term|token|item)[ _.]?[12ab]$/;
const RATING_NAME = /score|rating|^sim|relatedness|mean|average|human|gold/;
const ID_NAME = /^(|#|no\.?|(.*[ _.])?id|index|unnamed.*)$/;

/** Reads two words and a rating from each line, apart by tabs, semicolons, commas or spaces. */
export function readPairs(path: string, onNotice?: OnNotice): PairSet {
  const rows = rowsIn(readText(path).split('\n'));
  const sample = rows.filter(({ cells }) => isPair(cells)).slice(0, SAMPLE_ROWS);
  // A title with a number in it may pass for the first pair.
  const header = rows.find(({ line, cells }) => line < (sample[1]?.line ?? Infinity) && isHeader(cells));
  const { a, b, rating } = columnsOf(
    sample.filter(({ line }) => line > (header?.line ?? 0)).map(({ cells }) => cells),
    header?.cells,
  );

  const pairs: PairSet['pairs'] = [];
  for (const { line, cells } of sample.length > 0 ? rows : []) {
    if (line === header?.line) continue;
    const isRow = header
      ? line > header.line
      : pairs.length > 0 || (cells[b] && isMeantAsNumber(cells[rating] ?? ''));
    if (!isRow) onNotice?.(`${path}, line ${line}: left out as a title or a header.`);
    else if (cells[a] && cells[b] && isNumber(cells[rating]))
      pairs.push({ a: cells[a], b: cells[b], rating: toNumber(cells[rating]) });
    else throw lineError(path, line, 'expected two words and a rating.');
  }
  if (pairs.length === 0)
    throw new Error(`${path} holds no word pairs. Each line needs two words and a rating.`);
  return { name: basename(path, extname(path)), pairs };
}

/** Whether a file starts as word pairs do, and so is not a vector file. */
export function isPairFile(path: string): boolean {
  try {
    const rows =
      statSync(path).size > LARGEST_PAIR_FILE ? [] : rowsIn(readText(path).split('\n', SAMPLE_ROWS));
    // A table of vectors may have two columns of text as well, but it numbers its others.
    const isVectors = rows.some(
      ({ cells }) =>
        !isHeader(cells) &&
        /,(\D*)[01],\1[12](,|$)/.test(cells.join()) &&
        cells.some((cell) => /^(word|text|token)$/.test(cell)) &&
        cells.length > 3,
    );
    return (
      !isVectors && rows.filter(({ cells }) => isPair(cells) || isHeader(cells)).length > rows.length / 3
    );
  } catch {
    return false;
  }
}

/** Each line has its own delimiter, since such files are often pasted together. */
function rowsIn(lines: string[]): Row[] {
  const hasFourNames = lines.slice(0, SAMPLE_ROWS).some((text) => /^([^,]*,){3}\s*"?\p{L}/u.test(text));
  return lines.flatMap((text, index) => {
    const line = hasFourNames ? text.toLowerCase() : text.toLowerCase().replace(BARE_DECIMAL_COMMA, '$1.$2');
    // A comma between the last digits of a line may be a decimal one.
    const marks = line
      .replace(/"[^"]*"/g, '')
      .trim()
      .replace(/\d,\d+$/, '');
    const ways = DELIMITERS.filter((delimiter) => marks.includes(delimiter)).map((delimiter) =>
      splitCells(line, delimiter),
    );
    const cells = ways.find(isPair) ?? ways[0] ?? splitCells(line, ' ');
    const isNote = /^"?(#|sep=)/i.test(text.trim()) && !cells.some((cell) => WORD_NAME.test(cell));
    return /[\p{L}\d]/u.test(text) && !isNote ? [{ line: index + 1, cells }] : [];
  });
}

/** Two words and a number; or two ids and a number, as for items. */
function isPair(cells: string[]): boolean {
  if (isHeader(cells) || !cells.some(isNumber)) return false;
  const words = cells.filter((cell) => cell && !isNumber(cell) && listIn(cell).length === 0);
  return words.length >= 2 || (cells.length === 3 && /^\d+$/.test(cells[0]) && Boolean(cells[1]));
}

function isHeader(cells: string[]): boolean {
  if (/^,?0,1,2$/.test(cells.join()) || cells.filter((cell) => WORD_NAME.test(cell)).length === 2)
    return cells.length > 2;
  return (
    cells.length > 2 && !cells.some(isMeantAsNumber) && cells.slice(2).some((cell) => RATING_NAME.test(cell))
  );
}

function columnsOf(rows: string[][], header: string[] = []): Record<'a' | 'b' | 'rating', number> {
  const width = commonest(rows.map((cells) => cells.length));
  // R may leave the first column out of the header.
  const isShort = header.length === width - 1 && rows.every(([id]) => /^\d+$/.test(id));
  const names = isShort ? ['', ...header] : header;
  const all = Array.from({ length: width }, (_, column) => column);
  const named = (pattern: RegExp): number[] =>
    all.filter((column) => column in names && pattern.test(names[column]));
  const isMostly = (column: number, test: (cell: string) => boolean): boolean =>
    2 * rows.filter((cells) => test(cells[column] ?? '')).length > rows.length;

  const texts = all.filter((column) => !isMostly(column, (cell) => !cell || isNumber(cell)));
  // A code such as "n" or "p17" may stand before the words.
  const words = texts.filter(
    (column) => !named(ID_NAME).includes(column) && !isMostly(column, (cell) => /^.$|\d/.test(cell)),
  );
  const [a, b] = [named(WORD_NAME), words, texts].find((columns) => columns.length >= 2) ?? [0, 1];
  const numbers = all.filter((column) => column !== a && column !== b && isMostly(column, isNumber));
  const [rating = 2] = [
    ...named(RATING_NAME).filter((column) => numbers.includes(column)),
    ...numbers.filter((column) => column > b && !named(ID_NAME).includes(column)),
    ...numbers.toReversed(),
  ];
  return { a, b, rating };
}
