import { z } from 'zod';
import { type Category, KINDS, ORIGINS } from '../game/category.ts';
import { formatCsv, wordsInCells } from './csv.ts';
import { lineError } from './files.ts';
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

const COLUMNS = Object.keys(categorySchema.shape);
const REMEDY = 'Run generate to rebuild the file.';

export function readCategories(path: string): Category[] {
  const names = Object.fromEntries(COLUMNS.map((column) => [column, new RegExp(`^${column}$`, 'i')]));
  const refuse = ({ line }: { line: number }): never => {
    throw lineError(path, line, `there is no header (${COLUMNS.join(', ')}). ${REMEDY}`);
  };
  return readSheet(path, names, refuse).map(({ line, fields }) => {
    const parsed = categorySchema.safeParse(fields);
    if (parsed.success) return parsed.data;
    const [issue] = parsed.error.issues;
    throw lineError(path, line, `bad ${issue.path.join('.')} (${issue.message}). ${REMEDY}`);
  });
}

export function formatCategories(categories: Category[]): string {
  const rows = categories.map(({ label, kind, origin, words, also, close, near, doubtful }) => [
    label,
    kind,
    origin,
    ...[words, also, close, near].map((list) => list.join(' ')),
    doubtful ? 'yes' : '',
  ]);
  return formatCsv([COLUMNS, ...rows]);
}
