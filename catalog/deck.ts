import { createDeck, type Deck } from '../game/deck.ts';
import { readCategories } from './categories.ts';
import { inputPath } from './data-folder.ts';
import { isEasyWord } from './easy-words.ts';
import { readWords } from './words.ts';

/** The dealer's deck for a data folder. */
export function loadDeck(folder: string): Deck {
  const { words } = readWords(inputPath(folder, 'words'));
  return createDeck(readCategories(inputPath(folder, 'categories')), {
    listed: words.map(({ word }) => word),
    preferred: words.filter(({ chosen }) => chosen).map(({ word }) => word),
    isEasy: isEasyWord,
  });
}
