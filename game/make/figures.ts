import type { Board } from '../board.ts';
import { groupBy } from '../collections.ts';
import type { Guess } from '../play/rules.ts';
import { type Crowd, crowdOf, firstOfEach, type Result } from '../play/stats.ts';

/** A finished game, with the rows that were tried in it. */
export interface Attempt extends Result {
  guesses: Guess[];
}

/** How a puzzle went, for its maker. Each count is of players, in their first game. */
export interface Figures extends Crowd {
  /** For each category, and for each herring. */
  found: number[];
  bitten: number[];
  /** The wrong rows that were tried most. */
  mistakes: { words: string[]; players: number }[];
}

const SHOWN_MISTAKES = 3;

export function figuresOf({ categories, herrings }: Board, all: Attempt[]): Figures {
  const games = firstOfEach(all, ({ player }) => player);
  const guesses = games.flatMap((game) => game.guesses);
  const wrong = groupBy(guesses, ({ words, verdict }) => (verdict === 'correct' ? undefined : rowKey(words)));
  return {
    ...crowdOf(games),
    found: categories.map(
      (group) => guesses.filter(({ words }) => rowKey(words) === rowKey(group.words)).length,
    ),
    bitten: herrings.map((herring) => games.filter(({ bitten }) => bitten.includes(herring)).length),
    mistakes: [...wrong.values()]
      .sort((a, b) => b.length - a.length)
      .slice(0, SHOWN_MISTAKES)
      .map((tries) => ({ words: tries[0].words, players: tries.length })),
  };
}

/** Whether two boards ask the same of a player, whatever their labels and order, so that figures carry over. */
export function haveSameAnswer(a: Board, b: Board): boolean {
  const keyOf = ({ categories, herrings }: Board): string =>
    JSON.stringify([categories.map(({ words }) => rowKey(words)).sort(), rowKey(herrings)]);
  return keyOf(a) === keyOf(b);
}

function rowKey(words: string[]): string {
  return JSON.stringify(words.toSorted());
}
