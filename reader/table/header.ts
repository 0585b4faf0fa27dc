import type { Row } from '../../files/csv.ts';
import { headword, isCapitalised, toWord } from '../entry.ts';
import { shareOf } from '../found.ts';
import { isDay, isHeading } from '../heading.ts';

/** Names for a column of words, best first. The vaguer ones are headers only beside other columns. */
export const SURE_NAMES = /^(words?|lemmas?|head ?words?|word ?list)$/i;
const VAGUE_NAMES =
  /^((english|base|root|vocabulary|spelling|key|target|new|my)[ _]?(words?|form)|terms?|english|en|vocab(ulary)?|spellings?|entry|token|phrases?)$/i;

/** Names for a column that only says something about the words. */
const NOTE_NAMES =
  /^(meanings?|definitions?|def|translations?|examples?|(example )?sentences?|synonyms?|antonyms?|opposites?|notes?|pos|part of speech|(word )?(class|type|family)|forms?|plural|past( \w+)?|topic|category|theme|tags?|level|rank|freq(uency)?|count|pronunciation|ipa|source|id|no\.?|#)$/i;

/** Other names that show a row to be a header: a card's sides, and the steps of a spelling grid. */
const OTHER_NAMES =
  /^(front|back|question|answer|look|read|say|cover|write|check|copy|spanish|french|german)\b/i;

/** A header further down than this is no header. */
export const HEADER_DEPTH = 10;

export interface Table {
  /** The rows above the header. */
  captions: Row[];
  /** The header's cells, or none. */
  header: string[];
  rows: Row[];
}

/** Finds a table's header, if it has one. `isHeaded` says that its format marks the first wide row as such. */
export function splitHeader(rows: Row[], isHeaded = false): Table {
  const top = rows.slice(0, HEADER_DEPTH);
  const wide = top.findIndex((row) => widthOf(row) > 1);
  const named = [SURE_NAMES, VAGUE_NAMES].map((names) => namedRow(top, names)).find((at) => at >= 0);
  if (named !== undefined && (named < rows.length - 1 || isNotes(rows[named]))) return splitAt(rows, named);
  if (wide >= 0 && wide < rows.length - 1 && (isHeaded || looksLikeHeader(rows, wide)))
    return splitAt(rows, wide);
  const numbered = firstNumbered(rows);
  if (numbered > 0 && widthOf(rows[numbered - 1]) > 1) return splitAt(rows, numbered - 1);
  const isTitle = ({ cells }: Row): boolean =>
    numbered > 0 || (isCapitalised(cells.join('')) && !toWord(cells.join('')));
  const start = wide > 0 && top.slice(0, wide).every(isTitle) ? wide : 0;
  return { captions: rows.slice(0, start), header: [], rows: rows.slice(start) };
}

export function splitAt(rows: Row[], at: number): Table {
  return { captions: rows.slice(0, at), header: rows[at].cells, rows: rows.slice(at + 1) };
}

/** The columns that a header names as holding the words. */
export function namedColumns(header: string[]): number[] {
  const name = header.find((cell) => SURE_NAMES.test(cell)) ?? header.find(namesWords);
  return header.flatMap((cell, column) => (cell === name ? [column] : []));
}

export function namesWords(name: string): boolean {
  return SURE_NAMES.test(name) || VAGUE_NAMES.test(name);
}

export function namesNotes(name: string): boolean {
  return NOTE_NAMES.test(name);
}

export function isColumnName(name: string): boolean {
  return namesNotes(name) || OTHER_NAMES.test(name);
}

export function widthOf({ cells }: Row): number {
  return cells.reduce((width, cell) => width + (cell ? 1 : 0), 0);
}

/** "Word" and "term" are words too: below another word, or beside a number, they are only entries. */
function namedRow(top: Row[], names: RegExp): number {
  const at = top.findIndex(
    (row) => row.cells.some((cell) => names.test(cell)) && (names === SURE_NAMES || widthOf(row) > 1),
  );
  const isTitle = (row: Row): boolean =>
    widthOf(row) < widthOf(top[at]) || !row.cells.some((cell) => headword(cell) === cell.toLowerCase());
  return at >= 0 && top.slice(0, at).every(isTitle) && !top[at].cells.some(isNumber) ? at : -1;
}

function isNotes({ cells }: Row): boolean {
  return cells.every((cell) => !cell || namesWords(cell) || namesNotes(cell));
}

/** Most of its cells are names that headers have, or all have capitals above a table that has few. */
function looksLikeHeader(rows: Row[], at: number): boolean {
  const filled = ({ cells }: Row): string[] => cells.filter((cell) => /\p{L}/u.test(cell));
  const [cells, below] = [filled(rows[at]), rows.slice(at + 1, at + HEADER_DEPTH).flatMap(filled)];
  const isName = (cell: string): boolean => isColumnName(cell) || isDay(cell) || isHeading(cell);
  if (cells.length < 2 || rows[at].cells.some(isNumber)) return false;
  if (shareOf(cells, isName) > 0.5 && shareOf(below, isName) < 0.5) return true;
  const firsts = rows.slice(at + 1, at + HEADER_DEPTH).flatMap((row) => filled(row).slice(0, 1));
  return cells.every(isCapitalised) && firsts.length > 1 && shareOf(firsts, isCapitalised) < 0.3;
}

/** Where rows with numbers start, if nearly all have them from there on. A row above them is a header. */
function firstNumbered(rows: Row[]): number {
  const hasNumber = ({ cells }: Row): boolean => cells.length > 1 && cells.some(isNumber);
  const first = rows.slice(0, HEADER_DEPTH).findIndex(hasNumber);
  return first > 0 && shareOf(rows.slice(first), hasNumber) > 0.8 ? first : -1;
}

function isNumber(cell: string): boolean {
  return /^\d[\d.,\s%)]*$/.test(cell);
}
