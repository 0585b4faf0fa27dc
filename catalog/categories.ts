import { formatCsv, wordsInCells } from '../files/csv.ts';
import { lineError } from '../files/file-error.ts';
import { type Category, KINDS, ORIGINS } from '../game/category.ts';
import { mapValues } from '../game/collections.ts';
import { formatNotes, readNotes } from './notes.ts';
import { readScore } from './scores.ts';
import { readSheet } from './sheet.ts';

const COLUMNS = 'label kind origin words also close near doubtful spot wit child bait beside notes'.split(
  ' ',
);
const NONE = '-';
const REMEDY = 'Run generate to rebuild the file.';

export function readCategories(path: string): Category[] {
  const names = Object.fromEntries(COLUMNS.map((column) => [column, new RegExp(`^${column}$`, 'i')]));
  const refuse = ({ line }: { line: number }): never => {
    throw lineError(path, line, `there is no header (${COLUMNS.join(', ')}). ${REMEDY}`);
  };
  return readSheet(path, names, refuse).entries.map(({ line, fields }) => {
    const bad = (field: string, problem: string): never => {
      throw lineError(path, line, `bad ${field} (${problem}). ${REMEDY}`);
    };
    const oneOf = <Value extends string>(field: string, values: readonly Value[]): Value =>
      values.find((value) => value === fields[field].join()) ??
      bad(field, `expected one of ${values.join(', ')}`);
    return {
      label: fields.label.join() || bad('label', 'it is empty'),
      kind: oneOf('kind', KINDS),
      origin: oneOf('origin', ORIGINS),
      words: wordsInCells(fields.words),
      also: wordsInCells(fields.also),
      close: wordsInCells(fields.close),
      near: wordsInCells(fields.near),
      doubtful: fields.doubtful.length > 0 || undefined,
      ...readScored(fields, path, line),
    };
  });
}

/** A row with no scores has none of these, and the deck guesses from its kind. */
function readScored(fields: Record<string, string[]>, path: string, line: number): Partial<Category> {
  if (fields.spot.length === 0) return {};
  return {
    spot: readScore(fields.spot.join(), 'spot', path, line),
    wit: readScore(fields.wit.join(), 'wit', path, line),
    child: wordsInCells(fields.child),
    bait: wordsInCells(fields.bait),
    beside: mapValues(readNotes(fields.beside, path, line), (words) =>
      words === NONE ? [] : words.split(' '),
    ),
    notes: readNotes(fields.notes, path, line),
  };
}

export function formatCategories(categories: Category[]): string {
  const list = (words: string[] = []): string => words.join(' ');
  const rows = categories.map((category) => [
    category.label,
    category.kind,
    category.origin,
    ...[category.words, category.also, category.close, category.near].map(list),
    category.doubtful ? 'yes' : '',
    category.spot ?? '',
    category.wit ?? '',
    ...[category.child, category.bait].map(list),
    ...[mapValues(category.beside ?? {}, (words) => list(words) || NONE), category.notes].map(formatNotes),
  ]);
  return formatCsv([COLUMNS, ...rows]);
}
