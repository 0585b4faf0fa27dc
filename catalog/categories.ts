import { z } from 'zod';
import { formatCsv, wordsInCells } from '../files/csv.ts';
import { lineError } from '../files/file-error.ts';
import { type Category, KINDS, ORIGINS } from '../game/category.ts';
import { mapValues } from '../game/collections.ts';
import { formatNotes, readNotes } from './notes.ts';
import { readScore } from './scores.ts';
import { readSheet } from './sheet.ts';

const oneCell = z.array(z.string()).transform((cells) => cells.join());
const wordList = z.array(z.string()).transform(wordsInCells);

const categorySchema = z.object({
  label: oneCell.pipe(z.string().min(1, 'it is empty')),
  kind: oneCell.pipe(z.enum(KINDS)),
  origin: oneCell.pipe(z.enum(ORIGINS)),
  words: wordList,
  also: wordList,
  close: wordList,
  near: wordList,
  doubtful: oneCell.transform((cell) => cell !== '' || undefined),
});

const COLUMNS = [...Object.keys(categorySchema.shape), 'spot', 'wit', 'child', 'bait', 'beside', 'notes'];
const NONE = '-';
const REMEDY = 'Run generate to rebuild the file.';

export function readCategories(path: string): Category[] {
  const names = Object.fromEntries(COLUMNS.map((column) => [column, new RegExp(`^${column}$`, 'i')]));
  const refuse = ({ line }: { line: number }): never => {
    throw lineError(path, line, `there is no header (${COLUMNS.join(', ')}). ${REMEDY}`);
  };
  return readSheet(path, names, refuse).entries.map(({ line, fields }) => {
    const parsed = categorySchema.safeParse(fields);
    if (parsed.success) return { ...parsed.data, ...readScored(fields, path, line) };
    const [issue] = parsed.error.issues;
    throw lineError(path, line, `bad ${issue.path.join('.')} (${issue.message}). ${REMEDY}`);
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
