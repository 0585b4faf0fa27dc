import { layOut, type Puzzle } from '../../game/board.ts';
import type { Category, Kind } from '../../game/category.ts';
import { seededRandom } from '../../game/random.ts';

export const split = (text: string) => text.split(/\s+/).filter(Boolean);

export const BOAT = split('keel mast hull bow');
export const KEYS = split('piano laptop map locksmith');
export const FISH = split('star jelly sword cat');
export const HERRINGS = split('violin cello arrow quiver');

export const PUZZLE: Puzzle = layOut(
  {
    categories: [
      { label: 'Parts of a boat', kind: 'parts', origin: 'mined', words: BOAT },
      { label: 'They have keys', kind: 'sideways', origin: 'theme', words: KEYS },
      { label: '___FISH', kind: 'compound', origin: 'mined', words: FISH },
    ],
    herrings: HERRINGS,
    traps: [
      { type: 'false-group', label: 'Instruments', herrings: ['violin', 'cello'], words: ['piano'] },
      { type: 'false-group', label: 'Old weapons', herrings: ['arrow', 'quiver'], words: ['bow', 'sword'] },
    ],
    difficulty: 3,
  },
  seededRandom('tiles'),
);

type Answer = { categories: { words: string[] }[]; herrings: string[] };

export const rowsOf = ({ categories }: Answer) => categories.map(({ words }) => words);

/** Four different rows, each one away from the first category. */
export const missesOf = ({ categories, herrings }: Answer) =>
  herrings.map((herring) => [...categories[0].words.slice(0, 3), herring]);

export function category(label: string, kind: Kind, words: string, also = ''): Category {
  return { label, kind, origin: 'theme', words: split(words), also: split(also), close: [], near: [] };
}

/** Just enough to deal from, with no word shared between categories. */
export const FEW_CATEGORIES = [
  category('Trees', 'kinds', 'oak elm birch maple willow'),
  category('Metals', 'kinds', 'tin zinc copper nickel silver'),
  category('Parts of a shoe', 'parts', 'heel sole tongue lace eyelet'),
  category('Happy', 'synonyms', 'glad merry jolly cheerful upbeat'),
  category('They have keys', 'sideways', 'piano laptop map locksmith jailer'),
  category('___FISH', 'compound', 'star jelly sword cat blow'),
];
