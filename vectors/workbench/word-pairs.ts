import { statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { lineError } from '../../files/file-error.ts';
import { readText } from '../../files/text.ts';
import { byWord, cosine, type Vectors } from '../vectors.ts';

/** Pairs of words, each with the similarity that people gave it. */
export interface PairSet {
  name: string;
  pairs: { a: string; b: string; rating: number }[];
}

export interface PairScore {
  name: string;
  pairs: number;
  /** Pairs with a vector for both words. Only these are ranked. */
  covered: number;
  /** Null if too few are covered to rank. */
  spearman: number | null;
}

/** No set of ratings is near this size, and most vector files are over it. */
const LARGEST_PAIR_FILE = 5 * 2 ** 20;

/** A title or a header may stand above the pairs. */
const HEADER_LINES = 5;

/** Reads two words and a rating from each line, apart by tabs, semicolons, commas or spaces. */
export function readPairs(path: string): PairSet {
  const pairs: PairSet['pairs'] = [];
  for (const [index, line] of readText(path).split('\n').entries()) {
    const pair = parsePair(line);
    if (pair) pairs.push(pair);
    else if (/^[^#]*[\p{L}\d]/u.test(line) && (pairs.length > 0 || index >= HEADER_LINES)) {
      throw lineError(path, index + 1, 'expected two words and a rating.');
    }
  }
  if (pairs.length === 0)
    throw new Error(`${path} holds no word pairs. Each line needs two words and a rating.`);
  return { name: basename(path, extname(path)), pairs };
}

/** Whether a file starts as word pairs do, and so is not a vector file. */
export function isPairFile(path: string): boolean {
  try {
    const lines = statSync(path).size > LARGEST_PAIR_FILE ? [] : readText(path).split('\n', 4 * HEADER_LINES);
    return lines.filter(parsePair).length > lines.filter((line) => /^[^#]*\S/.test(line)).length / 3;
  } catch {
    return false;
  }
}

export function scorePairs(vectors: Vectors, { name, pairs }: PairSet): PairScore {
  const rows = byWord(vectors);
  const covered = pairs.flatMap(({ a, b, rating }) => {
    const [first, second] = [rows.get(a), rows.get(b)];
    return first && second ? [{ rating, similarity: cosine(first, second) }] : [];
  });
  const rho = spearman(
    covered.map(({ rating }) => rating),
    covered.map(({ similarity }) => similarity),
  );
  return { name, pairs: pairs.length, covered: covered.length, spearman: Number.isNaN(rho) ? null : rho };
}

/** Rank correlation, with ties sharing their mean rank. NaN if either side does not vary. */
export function spearman(xs: number[], ys: number[]): number {
  const [x, y] = [xs, ys].map((values) => ranksOf(values).map((rank) => rank - (values.length - 1) / 2));
  return x.some(Boolean) && y.some(Boolean) ? cosine(x, y) : Number.NaN;
}

function ranksOf(values: number[]): Float64Array {
  const [first, last] = [new Map<number, number>(), new Map<number, number>()];
  for (const [rank, value] of values.toSorted((a, b) => a - b).entries()) {
    if (!first.has(value)) first.set(value, rank);
    last.set(value, rank);
  }
  return Float64Array.from(values, (value) => ((first.get(value) ?? 0) + (last.get(value) ?? 0)) / 2);
}

function parsePair(line: string): PairSet['pairs'][number] | undefined {
  const delimiter = [/\t/, /;/, /,(?!\d+$)|(?<!\d),/].find((pattern) => pattern.test(line.trim())) ?? /\s+/;
  const [a, b, ...rest] = line
    .trim()
    .toLowerCase()
    .split(delimiter)
    .map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
  const isNumber = (cell: string): boolean => /^[-+]?(\d+([.,]\d*)?|\.\d+)(e[-+]?\d+)?$/.test(cell);
  const rating = rest.find(isNumber);
  if (!a || !b || a.startsWith('#') || (isNumber(b) && rest.length > 1) || rating === undefined)
    return undefined;
  return { a, b, rating: Number(rating.replace(',', '.')) };
}
