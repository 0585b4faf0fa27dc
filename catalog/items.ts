import { wordsInCells } from '../files/csv.ts';

/** Where cells or commas part this many items, a space is inside an item: "cat, dog, guinea pig". */
const FEWEST_ITEMS = 3;

/** An item of more words than this is itself a list. */
const LONGEST_PHRASE = 3;

/** The single words in some cells, and the phrases among them. */
export function itemsIn(cells: string[]): { words: string[]; phrases: string[] } {
  const items = cells
    .join()
    .split(/[,;|\n]/)
    .map((item) => item.trim())
    .filter(Boolean);
  const isPhrase = (item: string): boolean => /\s/.test(item) && item.split(/\s+/).length <= LONGEST_PHRASE;
  const phrases = items.length >= FEWEST_ITEMS ? items.filter(isPhrase) : [];
  return { words: wordsInCells(items.filter((item) => !phrases.includes(item))), phrases };
}
