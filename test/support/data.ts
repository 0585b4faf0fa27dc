import { formatCategories } from '../../catalog/categories.ts';
import type { Category } from '../../game/category.ts';

/** The files of a data folder that deals from just these categories. */
export function dataFiles(categories: Category[]) {
  return {
    'words.csv': ['word', ...categories.flatMap(({ words }) => words)].join('\n'),
    'categories.csv': formatCategories(categories),
  };
}
