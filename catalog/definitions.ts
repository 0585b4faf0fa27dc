import { existsSync } from 'node:fs';
import { formatCsv, parseRows } from '../files/csv.ts';
import { readBytes } from '../files/text.ts';
import type { Notes } from '../game/category.ts';

/** What a word means in the category of a label, if that is known. */
export type Define = (label: string, word: string) => string | undefined;

/** One row a category: its label, then each word and its definition. */
export function formatDefinitions(categories: { label: string; definitions: Notes }[]): string {
  const rows = categories.map(({ label, definitions }) => [label, ...Object.entries(definitions).flat()]);
  return formatCsv([['label', 'word', 'definition'], ...rows.filter((row) => row.length > 1)]);
}

export function readDefinitions(path: string): Define {
  const rows = existsSync(path) ? parseRows(readBytes(path, Infinity).toString(), path).slice(1) : [];
  const byLabel = new Map(rows.map(({ cells }) => [cells[0], cells]));
  return (label, word) => {
    const cells = byLabel.get(label) ?? [];
    const at = cells.findIndex((cell, column) => column % 2 === 1 && cell === word);
    return at < 0 ? undefined : cells[at + 1];
  };
}
