import { parseRows } from '../files/csv.ts';
import { foreignSides } from './english.ts';
import { bare, headword, termsOf } from './entry.ts';
import { type Found, headings, joined, type ReadOptions, shareOf } from './found.ts';
import { isHeading } from './heading.ts';
import { isNumberedAcross, readLines } from './lines/read-lines.ts';
import { HEADER_DEPTH, isColumnName, namesWords } from './table/header.ts';
import { readTable, toRows } from './table/read-table.ts';

/** So many lines show how a text is laid out. */
const SAMPLE = 200;

/** Columns that were lined up with spaces. */
const GAP = /(?<=\S)[ \u00a0]{2,}(?=\S)/;

/** The full stop of "ant, bee, cat." */
const STOP_AFTER_LIST = /\.$(?<=, \p{L}+, \p{L}+\.)/gmu;

/** What stands between a word and its translation: a sign, or only a change of alphabet. */
const OTHER_ALPHABET = String.raw`[^\P{L}\p{sc=Latin}\p{sc=Common}]`;
const BETWEEN_SIDES = new RegExp(
  String.raw` [-/|] | ?[–—=→] ?|: | \((?=.*\)$)|(?<=[a-z.]) ?(?=${OTHER_ALPHABET})|(?<=${OTHER_ALPHABET}) ?(?=[a-zA-Z])`,
  'u',
);

/** Finds the entries in text with no markup: a table with some delimiter, or lines as people type them. */
export function readPlainText(typed: string, options: ReadOptions): Found {
  const text = withCardsOnLines(typed).replace(STOP_AFTER_LIST, '');
  const lines = text.split('\n');
  const sample = lines.filter((line) => /[\p{L}\d]/u.test(line) && !/^#+\s/.test(line)).slice(0, SAMPLE);
  const body = sample.filter((line) => !isHeading(line.trim()));
  const most = (test: (line: string) => unknown): boolean => shareOf(body, test) > 0.5;
  const isRequested = options.column !== undefined;
  const splitBy = (split: (line: string) => string[]): Found => readTable(toRows(lines.map(split)), options);

  if (most(isNumberedAcross) && !isRequested) return readLines(lines, options);
  if (most(isDelimited) || sample.slice(0, HEADER_DEPTH).some(isHeaderLine))
    return readDelimited(text, lines, options);
  if (most((line) => GAP.test(line.replace(/^\P{L}+/u, ''))))
    return splitBy((line) => line.trim().split(GAP));
  if (most((line) => sidesOf(line).length === 2) && (isRequested || isBilingual(body)))
    return splitBy(sidesOf);
  return isRequested ? readDelimited(text, lines, options) : readLines(lines, options);
}

function readDelimited(text: string, lines: string[], options: ReadOptions): Found {
  const rows = parseRows(text, options.source);
  return joined([headings(lines.filter((line) => /^# /.test(line))), readTable(rows, options)]);
}

/** Whether a line starts with a cell and a delimiter. In "brave – bold, daring" the comma is part of a note. */
function isDelimited(line: string): boolean {
  const text = line.trim();
  if (text.includes('\t') || /^"[^"]*"\s*(?:[,;]|$)/.test(text)) return true;
  const cell = /^[^,;]{0,200}(?=[,;])/.exec(text)?.[0];
  if (cell === undefined) return false;
  const hasNote =
    /:\s|\s[-=]\s|[–—]|\([^)]*$/.test(cell) ||
    (bare(cell).includes(' ') && (headword(cell) || termsOf(cell).length === 0));
  const isSentence = /^\p{Lu}\S* \S+ \S+ /u.test(text) && /[.!?]$/.test(text) && !/,\S/.test(text);
  return !hasNote && !isSentence;
}

function isHeaderLine(line: string): boolean {
  const cells = line.split(/[,;\t]/).map((cell) => cell.replaceAll('"', '').trim());
  return cells.length > 1 && (cells.some(namesWords) || cells.every(isColumnName)) && !/, \p{Ll}/u.test(line);
}

function sidesOf(line: string): string[] {
  const text = bare(line);
  const between = isHeading(text) ? null : BETWEEN_SIDES.exec(text);
  if (!between) return [text];
  const back = text.slice(between.index + between[0].length).trim();
  return [text.slice(0, between.index).trim(), between[0].includes('(') ? back.slice(0, -1) : back];
}

function isBilingual(lines: string[]): boolean {
  const pairs = lines.map(sidesOf).filter((sides) => sides.length === 2);
  const isBrief = shareOf(pairs, ([, back]) => /\p{L}/u.test(back) && back.split(' ').length <= 3) > 0.5;
  return isBrief && foreignSides([0, 1].map((side) => pairs.map((pair) => pair[side]))).includes(true);
}

/** Quizlet can export a whole set on one line, with a semicolon after each card. */
function withCardsOnLines(text: string): string {
  if (text.trim().includes('\n')) return text;
  const cards = text.split(';').filter((card) => card.trim());
  return cards.length > 2 && cards.every((card) => /[,\t]| - /.test(card)) ? cards.join('\n') : text;
}
