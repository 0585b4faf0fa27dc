import { z } from 'zod';
import { type Category, KINDS, ORIGINS } from '../game/category.ts';
import { formatCsv, readRecords } from './csv.ts';
import { lineError } from './file-error.ts';

const wordList = z
  .string()
  .default('')
  .transform((cell) => [...new Set(cell.toLowerCase().split(/\s+/).filter(Boolean))]);

const categorySchema = z.object({
  label: z.string().min(1, 'it is empty'),
  kind: z.enum(KINDS),
  origin: z.enum(ORIGINS),
  words: wordList,
  also: wordList,
  close: wordList,
  near: wordList,
});

export function readCategories(path: string): Category[] {
  return readRecords(path, ['label', 'kind', 'origin', 'words']).map(({ line, record }) => {
    const parsed = categorySchema.safeParse(record);
    if (parsed.success) return parsed.data;
    const [issue] = parsed.error.issues;
    throw lineError(
      path,
      line,
      `bad ${issue.path.join('.')} (${issue.message}). Run generate to rebuild the file.`,
    );
  });
}

export function formatCategories(categories: Category[]): string {
  const rows = categories.map(({ label, kind, origin, words, also, close, near }) => [
    label,
    kind,
    origin,
    ...[words, also, close, near].map((list) => list.join(' ')),
  ]);
  return formatCsv([Object.keys(categorySchema.shape), ...rows]);
}
