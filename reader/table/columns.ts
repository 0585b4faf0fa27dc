import { foreignSides } from '../english.ts';
import { isGrammarNote, termsOf } from '../entry.ts';
import { areFamilies, type Family, familyNote } from '../families.ts';
import { shareOf } from '../found.ts';
import { isDay, isHeading } from '../heading.ts';
import { namedColumns, namesNotes, type Table } from './header.ts';

export interface Choice {
  columns: number[];
  /** Whether they were chosen over others in a foreign language. */
  isTranslated?: boolean;
  /** Says why, where that is more than which columns were read. */
  notes?: string[];
}

interface Column {
  index: number;
  cells: string[];
  /** The distinct single words in it. */
  words: number;
  /** The share of its cells that are words or short phrases, and not sentences. */
  brevity: number;
}

/** A column holds words if this share of its cells are distinct words. Topics and parts of speech repeat. */
const WORDY_SHARE = 0.7;

/** With more columns of words than this and no header, a table is a grid and holds no translations. */
const MOST_LANGUAGES = 3;

/** So many rows show what a column holds. */
const SAMPLE = 1000;

/** A flashcard's "to run" and "the dog". */
export const PARTICLE = /^(?:to|an?|the) (?=\S+$)/i;

/** Picks the columns that hold a table's words: by its header, by language, and by what they hold. */
export function chooseColumns(table: Table): Choice {
  const { header, rows } = table;
  const all = columnsOf(table);
  const headed = new Set(namedColumns(header));
  const named = all.filter(({ index, brevity }) => headed.has(index) && brevity > 0);
  const plain = all.filter(({ index }) => !namesNotes(header[index] ?? ''));
  const wordy = named.length > 0 ? named : wordyAmong(plain.length > 0 ? plain : all);
  if (wordy.length === 0) return { columns: all.slice(0, 1).map(({ index }) => index) };

  const [first] = wordy;
  const families = rows.map(
    ({ cells }): Family => [cells[first.index] ?? '', cells.slice(first.index + 1).filter(Boolean)],
  );
  if (named.length === 0 && areFamilies(families))
    return { columns: [first.index], notes: familyNote(families) };

  // Two rows of words are a list that runs across.
  if (header.length === 0 && rows.length <= 2 && all.length > 2)
    return { columns: all.map(({ index }) => index) };
  const isGrid = header.length === 0 && wordy.length > MOST_LANGUAGES;
  return (
    (isGrid ? undefined : englishAmong(wordy, all, header)) ?? { columns: wordy.map(({ index }) => index) }
  );
}

function columnsOf({ rows }: Table): Column[] {
  const filled: string[][] = [];
  for (const { cells } of rows) {
    cells.forEach((cell, index) => {
      if (!/\p{L}/u.test(cell)) return;
      filled[index] ??= [];
      if (filled[index].length < SAMPLE) filled[index].push(cell);
    });
  }
  return filled.flatMap((cells, index) => {
    const isNote = (cell: string): boolean =>
      isHeading(cell) || (index > 0 && (isGrammarNote(cell) || /[,;]/.test(cell)));
    const terms = cells.map((cell) => (isNote(cell) ? '' : (termsOf(cell.replace(PARTICLE, ''))[0] ?? '')));
    const words = new Set(terms.filter((term) => term && !term.includes(' '))).size;
    return { index, cells, words, brevity: shareOf(terms, (term) => term && term.split(' ').length <= 3) };
  });
}

function wordyAmong(columns: Column[]): Column[] {
  const [first, ...rest] = columns;
  // The days of the week before each row's words are labels.
  if (rest.length > 1 && first.cells.every(isDay)) return wordyAmong(rest);
  const most = columns.reduce((largest, { words }) => Math.max(largest, words), 1);
  const fullest = columns.reduce((largest, { cells }) => Math.max(largest, cells.length), 1);
  // A first column of distinct phrases is the list, whatever explains it. A sparse one names sections.
  const isFull = first !== undefined && new Set(first.cells).size >= WORDY_SHARE * fullest;
  if (
    isFull &&
    first.brevity >= WORDY_SHARE &&
    first.words < WORDY_SHARE * first.cells.length &&
    rest.length < 3
  )
    return [first];
  const start = columns.findIndex(({ words }) => words >= WORDY_SHARE * most);
  const isWordy = ({ words, cells }: Column): boolean =>
    words >= (columns.length > MOST_LANGUAGES ? 0.5 : WORDY_SHARE) * cells.length;
  return start < 0 ? [] : columns.slice(start).filter((column, at) => at === 0 || isWordy(column));
}

/** The English side, if the table has a foreign one among its columns of words. */
function englishAmong(wordy: Column[], all: Column[], header: string[]): Choice | undefined {
  const mayTranslate = ({ index, brevity, cells }: Column): boolean =>
    brevity >= WORDY_SHARE &&
    new Set(cells).size >= WORDY_SHARE * wordy[0].cells.length &&
    (!namesNotes(header[index] ?? '') || /^(transl|mean|def)/i.test(header[index]));
  const sides = [...new Set([...wordy, ...all.filter(mayTranslate)])];
  const isForeign = foreignSides(sides.map(({ cells }) => cells));
  if (!isForeign.includes(true)) return undefined;
  const english = sides.filter((_, at) => !isForeign[at]);
  const kept = wordy.filter((_, at) => !isForeign[at]);
  return {
    columns: (kept.length > 0 ? kept : english.slice(0, 1)).map(({ index }) => index),
    isTranslated: true,
  };
}
