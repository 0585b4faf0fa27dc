import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Row, wordsInCells } from '../files/csv.ts';
import { fileError, lineError } from '../files/file-error.ts';
import { type Category, KINDS, type Kind } from '../game/category.ts';
import { inputLayers } from './data-folder.ts';
import { readNotes } from './notes.ts';
import { readScore } from './scores.ts';
import { type Entry, readSheet } from './sheet.ts';

export type Theme = Pick<Category, 'label' | 'kind' | 'words' | 'also' | 'spot' | 'wit' | 'child' | 'notes'> &
  Partial<Pick<Category, 'near' | 'close'>>;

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

/** The data folder's theme files, then the shipped ones that it does not replace by name. */
export function themeFiles(folder: string): string[] {
  const paths = new Map<string, string>();
  for (const layer of inputLayers(folder, 'themes').reverse()) {
    for (const name of listFolder(layer)) if (!paths.has(name)) paths.set(name, join(layer, name));
  }
  return [...paths.values()];
}

/** Reads one theme a row: a label, then words in one cell or many. */
export function readThemes(path: string): Theme[] {
  const entries = readSheet(path, COLUMNS, guessColumns);
  // With no header, a title is a row with a label alone, above the first theme.
  const first = entries.findIndex(({ fields }) => fields.words.length > 0);
  return entries.slice(Math.max(0, first)).map((entry) => toTheme(path, entry));
}

function toTheme(path: string, { line, fields }: Entry<Field>): Theme {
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
  const [words, child, near, close] = [fields.words, fields.child, fields.near, fields.close].map(
    wordsInCells,
  );
  // A column of notes may also hold remarks to a colleague, which have no "=" after a member.
  const notes = fields.notes.filter(
    (cell) => words.includes(cell.split('=')[0].trim().toLowerCase()) && cell.includes('='),
  );
  return {
    label,
    kind,
    words,
    also: wordsInCells(fields.also),
    close: close.length > 0 ? close : undefined,
    spot,
    wit: score('wit'),
    child: spot || child.length > 0 ? childMembers(child, words) : undefined,
    near: near.length > 0 ? near : undefined,
    notes: notes.length > 0 ? readNotes(notes, path, line) : undefined,
  };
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
