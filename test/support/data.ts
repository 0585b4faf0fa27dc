import { join } from 'node:path';
import { formatCategories } from '../../catalog/categories.ts';
import type { Category } from '../../game/category.ts';

/** A released data folder of nine categories, which a new process reads far sooner than the shipped one. */
export const SMALL_DATA = join(import.meta.dirname, '../released/data');

/** The files of a data folder that deals from just these categories. */
export function dataFiles(categories: Category[]) {
  return {
    'words.csv': ['word', ...categories.flatMap(({ words }) => words)].join('\n'),
    'categories.csv': formatCategories(categories),
  };
}

/** Themes, verdicts and blocked words with faults in them, and a short list to go with them. */
export const SHEETS = join(import.meta.dirname, '../catalog/sheets');
