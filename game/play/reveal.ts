import type { Trap } from '../board.ts';
import type { Game } from './rules.ts';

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

/** Why a trap's herrings were there, in a sentence. */
export function explain({ type, label, herrings, words }: Trap): string {
  if (type === 'near-miss') return `${shout(herrings)} swam close to “${label}”, but are not the real thing.`;
  if (words.length === 0) return `${shout(herrings)} began a group that was never there: “${label}”.`;
  return `${shout(herrings)} made ${shout(words)} look like “${label}”.`;
}

function shout(words: string[]): string {
  return words.map((word) => word.toUpperCase()).join(' and ');
}
