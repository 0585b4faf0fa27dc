import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Row, wordsInCells } from '../files/csv.ts';
import { fileError, lineError } from '../files/file-error.ts';
import { GROUP_SIZE } from '../game/board.ts';
import { type Category, KINDS, type Kind } from '../game/category.ts';
import { inputLayers } from './data-folder.ts';
import { type Finding, findingOn, type Place } from './finding.ts';
import { itemsIn } from './items.ts';
import { notedIn, readNotes } from './notes.ts';
import { readScore } from './scores.ts';
import { type Entry, readSheet } from './sheet.ts';

export type Theme = Pick<Category, 'label' | 'kind' | 'words' | 'also' | 'spot' | 'wit' | 'child' | 'notes'> &
  Partial<Pick<Category, 'near' | 'close'>> & { place: Place };

const COLUMNS = {
  label: /^(label|category|theme|name|title)$/i,
  kind: /^(kind|type)$/i,
  words: /^(words?|members?|items?)[ _-]?\d*$/i,
  also: /^also([ _-]?(words?|fits|\d+))?$/i,
  close: /^close$/i,
  spot: /^spot$/i,
  wit: /^wit$/i,
  child: /^child$/i,
  near: /^near([ _-]?miss(es)?)?$/i,
  notes: /^notes?$/i,
};
type Field = keyof typeof COLUMNS;
type Fields = Entry<Field>['fields'];

/** The fields that take any number of cells. */
const LISTS: (Field | undefined)[] = ['words', 'also', 'close', 'child', 'near'];

/** What a `child` cell may say in place of words. */
export const ALL_OR_NONE = /^(all|yes|true|none|no|false|-)$/;

/** The data folder's theme files, then the shipped ones that it does not replace by name. */
export function themeFiles(folder: string): string[] {
  const paths = new Map<string, string>();
  for (const layer of inputLayers(folder, 'themes').reverse()) {
    for (const name of listFolder(layer)) if (!paths.has(name)) paths.set(name, join(layer, name));
  }
  return [...paths.values()];
}

export function readThemes(path: string): Theme[] {
  return readThemeFile(path).themes;
}

/** Reads one theme a row: a label, then words in one cell or many. */
export function readThemeFile(path: string): { themes: Theme[]; findings: Finding[] } {
  const { columns, entries, findings } = readSheet(path, COLUMNS, guessColumns);
  // With no header, a title is a row with a label alone, above the first theme.
  const first = entries.findIndex(({ fields }) => fields.words.length > 0);
  const themes = entries.slice(Math.max(0, first)).map((entry) => {
    const { fields, advice } = withSurplus(entry, columns);
    const theme = toTheme(path, entry.line, fields);
    if (advice) findings.push(...findingOn(theme, 'more cells than the header has', entry.surplus, advice));
    findings.push(...leftOut(theme, fields));
    return theme;
  });
  return { themes, findings };
}

/** A row that runs past its header, with too few words under `words`, has them one to a cell. */
function withSurplus(
  { fields, surplus }: Entry<Field>,
  columns: (Field | undefined)[],
): { fields: Fields; advice?: string } {
  if (surplus.length === 0 || columns.length === 0 || columns.at(-1) === 'words') return { fields };
  const later = [...new Set(columns.slice(columns.indexOf('words')))];
  const remedy = 'Put the words of each column in one cell, apart by spaces.';
  if (wordsInCells(fields.words).length < GROUP_SIZE && later.every((field) => LISTS.includes(field))) {
    const lists = later.filter((field) => field !== undefined);
    const emptied = Object.fromEntries(lists.map((field) => [field, []]));
    return {
      fields: { ...fields, ...emptied, words: lists.flatMap((field) => fields[field]) },
      advice: `Every cell from "words" on was read as a member. ${remedy}`,
    };
  }
  const last = columns.at(-1);
  return { fields, advice: `These were ${last ? `put under "${last}"` : 'not read'}. ${remedy}` };
}

function toTheme(path: string, line: number, fields: Fields): Theme {
  const label = fields.label.join(' ').replace(/\s+/g, ' ');
  if (!label) throw lineError(path, line, 'there are words but no label.');
  if (fields.words.length === 0)
    throw lineError(path, line, `"${label}" has no words. Put them in the next cell.`);
  const kind = toKind(fields.kind[0] ?? 'theme');
  if (!kind)
    throw lineError(path, line, `"${fields.kind[0]}" is not a kind. Use one of: ${KINDS.join(', ')}.`);
  const score = (name: 'spot' | 'wit'): number | undefined =>
    fields[name].length > 0 ? readScore(fields[name].join(), name, path, line) : undefined;
  const spot = score('spot');
  const [words, child, near] = [fields.words, fields.child, fields.near].map((cells) => itemsIn(cells).words);
  // The halves of a phrase may as well stay off the board.
  const [also, close] = [fields.also, fields.close].map(wordsInCells);
  // A column of notes may also hold remarks to a colleague, which have no "=" after a member.
  const notes = fields.notes.filter((cell) => notedIn(cell).some((word) => words.includes(word)));
  return {
    label,
    kind,
    words,
    also,
    close: close.length > 0 ? close : undefined,
    spot,
    wit: score('wit'),
    child: spot || child.length > 0 ? childMembers(child, words) : undefined,
    near: near.length > 0 ? near : undefined,
    notes: notes.length > 0 ? readNotes(notes, path, line) : undefined,
    place: { file: path, line },
  };
}

/** What a row says that its theme does not hold. */
function leftOut(theme: Theme, fields: Fields): Finding[] {
  const phrases = [fields.words, fields.near].flatMap((cells) => itemsIn(cells).phrases);
  const named = [
    ...itemsIn(fields.child).words.filter((word) => !ALL_OR_NONE.test(word)),
    ...fields.notes.flatMap(notedIn),
  ];
  return [
    ...findingOn(
      theme,
      'phrase in a theme',
      phrases,
      'It was left out, since a theme takes single words. Replace it; or, if these are separate words, part them as the others are.',
    ),
    ...findingOn(
      theme,
      'not a member of its theme',
      named.filter((word) => !theme.words.includes(word)),
      'It stands under "child" or "notes" but not under "words". Check its spelling.',
    ),
  ];
}

/** Which of a category's words a `child` cell names. */
export function childMembers(typed: string[], words: string[]): string[] {
  return /^(all|yes|true)$/.test(typed.join()) ? words : words.filter((word) => typed.includes(word));
}

/** A label and its words; or the shipped layout, known by a kind before a cell of several words. */
function guessColumns({ cells }: Row): Field[] {
  const hasKind = toKind(cells[1] ?? '') && wordsInCells(cells.slice(2, 3)).length > 1;
  if (hasKind) return ['label', 'kind', 'words', 'also'];
  const filled = cells.filter(Boolean);
  const hasAlso = filled.length === 3 && wordsInCells([filled[1]]).length >= 4;
  return hasAlso ? ['label', 'words', 'also'] : cells.map((_, column) => (column === 0 ? 'label' : 'words'));
}

function toKind(cell: string): Kind | undefined {
  return KINDS.find((kind) => kind === cell.toLowerCase());
}

/** Leaves out hidden files and the lock files that spreadsheets keep beside an open one. */
function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => /^[^.~].*\.(csv|tsv|txt|xlsx?|ods)$/i.test(name))
      .sort();
  } catch (error) {
    throw fileError('read', folder, error);
  }
}

/** Themes that are dealt only around a list: the shipped files, and then the data folder's. */
export function reserveFiles(folder: string): string[] {
  return inputLayers(folder, 'reserve').flatMap((layer) =>
    listFolder(layer).map((name) => join(layer, name)),
  );
}
