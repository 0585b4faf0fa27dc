import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Category } from '../game/category.ts';
import { createDeck, type Deck } from '../game/deck.ts';
import type { List } from '../game/list.ts';
import { readCategories } from './categories.ts';
import { FILES, inputPath } from './data-folder.ts';
import { isEasyWord } from './easy-words.ts';
import { readListFile } from './list-file.ts';
import { ownWords, readWords } from './words.ts';

/** The dealer's deck for a data folder. Where scraped words stand among shipped ones, it is built around them. */
export function loadDeck(folder: string): Deck {
  const { words } = readWords(inputPath(folder, 'words'));
  const categories = readCategories(inputPath(folder, 'categories'));
  const deck = createDeck(categories, { listed: words.map(({ word }) => word), isEasy: isEasyWord });
  const [own, path] = [ownWords(words), join(folder, FILES.list)];
  if (own.length === 0) return deck;
  const list = existsSync(path) ? readListFile(path) : unpreparedList(own, deck);
  return list.words.length > 0 ? deck.around(list) : deck;
}

/** For a folder with no prepared groups, the ordinary categories serve. */
function unpreparedList(words: string[], deck: Deck): List {
  const groups: Category[] = deck.cards.filter(({ doubtful }) => !doubtful);
  return { words: words.filter((word) => deck.holding(word).length > 0), groups, isYoung: false };
}
