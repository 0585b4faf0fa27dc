import { type Board, GROUP_SIZE, type Trap } from '../board.ts';
import { faceOf } from '../letter-case.ts';
import { type Game, type Guess, isOver } from './rules.ts';

const LIST = new Intl.ListFormat('en-GB');

/** What a level gives away about one category that is still unsolved. */
export interface Hint {
  pin: string;
  label?: string;
}

/** Hard gives nothing, normal pins a word of each category, and easy adds the labels. */
export function hintsOf({ puzzle, solved, level }: Game): Hint[] {
  if (level === 'hard') return [];
  return puzzle.categories
    .filter((_, index) => !solved.includes(index))
    .map(({ label, words: [pin] }) => (level === 'easy' ? { pin, label } : { pin }));
}

/** The herrings that the player put in a submitted row. */
export function bittenIn({ puzzle, guesses }: Game): string[] {
  return puzzle.herrings.filter((herring) => guesses.some(({ words }) => words.includes(herring)));
}

/** A finished game's listed words that were in a group never found, or in a row with no two of their own. */
export function missedIn(game: Game): string[] {
  const { puzzle, solved, guesses } = game;
  return (isOver(game) ? (puzzle.listed ?? []) : []).filter((word) => {
    const group = puzzle.categories.findIndex(({ words }) => words.includes(word));
    const fellows = puzzle.categories[group]?.words ?? [];
    const isAstray = ({ words }: Guess): boolean =>
      words.includes(word) && words.filter((other) => fellows.includes(other)).length < GROUP_SIZE - 1;
    return (group >= 0 && !solved.includes(group)) || guesses.some(isAstray);
  });
}

/** How a trap worked, in a sentence. */
export function explain(
  { type, label, herrings, words }: Trap,
  { categories }: Pick<Board, 'categories'>,
): string {
  const [bait, real] = [shout(herrings), shout(words)];
  if (type === 'overlap') {
    const owner = categories.find((group) => group.words.includes(words[0]));
    return `${real} fits “${label}” too, but “${owner?.label}” needed it to make four.`;
  }
  if (type === 'stray') return `${bait} came from the list, but had no group on this board.`;
  if (type === 'near-miss') return `${bait} only swam close to “${label}”.`;
  if (herrings.length === 0) return `${real} looked like “${label}”, but each was needed elsewhere.`;
  const isShort = herrings.length + words.length === GROUP_SIZE - 1;
  if (words.length === 0)
    return `${bait} began “${label}”, ${isShort ? 'but there was no fourth' : 'which was never there'}.`;
  return `${bait} made ${real} look like “${label}”${isShort ? ', but there was no fourth' : ''}.`;
}

function shout(words: string[]): string {
  return LIST.format(words.map((word) => faceOf(word)));
}
