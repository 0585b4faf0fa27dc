import { type Board, GROUP_SIZE } from '../board.ts';
import { type Category, isPlain, type Kind } from '../category.ts';

/** How hard each kind of category is to see, from 0 to 3. */
const OBSCURITY: Record<Kind, number> = {
  kinds: 0,
  parts: 0.5,
  cluster: 0.5,
  theme: 0.5,
  synonyms: 1,
  sideways: 2,
  compound: 2,
  rhyme: 2,
  wordplay: 3,
  homophone: 3,
  hidden: 3,
  anagram: 3,
};

/** Mined categories have fewer words with two senses, so traps would seldom lead to them unaided. */
const MINED_WEIGHT = 2.5;

/** Blind readers enjoy a word in disguise most, and a rhyme least. Other kinds weigh 1. */
const WIT: Partial<Record<Kind, number>> = {
  hidden: 3.5,
  homophone: 3.5,
  anagram: 2,
  wordplay: 3.5,
  compound: 0.6,
  rhyme: 0.4,
};

type Ungraded = Omit<Board, 'difficulty'>;

/** From 1 to 5: the obscurity of the categories, and the false groups that look complete. */
export function difficultyOf(board: Ungraded): number {
  const obscurity = board.categories.reduce((sum, { kind }) => sum + OBSCURITY[kind], 0);
  return Math.max(1, Math.min(5, Math.round(0.75 * (obscurity - 1) + 0.25 * countFullTraps(board))));
}

/** For choosing among fair boards: strong traps, a twist or two, and categories written for their wit. */
export function appealOf(board: Ungraded): number {
  const twists = board.categories.filter(({ kind }) => !isPlain(kind)).length;
  const themes = board.categories.filter(({ origin }) => origin === 'theme').length;
  return 2 * countFullTraps(board) + Math.min(2, twists) + themes / 2;
}

/** How readily a category is dealt, given how many of its members are words that the user chose. */
export function weightOf({ kind, origin }: Pick<Category, 'kind' | 'origin'>, preferred: number): number {
  return (WIT[kind] ?? 1) * (origin === 'mined' ? MINED_WEIGHT : 1) * (1 + 2 * preferred ** 2);
}

function countFullTraps({ traps }: Ungraded): number {
  return traps.filter(({ herrings, words }) => herrings.length + words.length >= GROUP_SIZE).length;
}
