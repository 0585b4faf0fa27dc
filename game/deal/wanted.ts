import { type Random, shuffled } from '../random.ts';
import type { Seen } from './history.ts';

/** How many of a player's games are looked back on: enough to meet every word of a list of several thousand. */
export const LIST_GAMES = 1000;

/** How much of a list a player has met, in a group or as a herring. */
export function progressOf(
  words: readonly string[],
  history: readonly Seen[],
): { met: number; total: number } {
  const seen = new Set(history.flatMap(({ met = [], strays = [] }) => [...met, ...strays]));
  return { met: words.filter((word) => seen.has(word)).length, total: words.length };
}

/**
 * A list's words in the order that a player needs them: one that they missed, those that they have not met,
 * the rest that they missed, and then the longest unseen. Being a herring counts only for a word with no group.
 */
export function wantedFirst(
  words: readonly string[],
  isGrouped: (word: string) => boolean,
  history: readonly Seen[],
  random: Random,
): string[] {
  const last = new Map<string, { age: number; wasMissed: boolean }>();
  history.forEach(({ met = [], strays = [], missed = [] }, age) => {
    for (const word of [...met, ...strays.filter((stray) => !isGrouped(stray) || missed.includes(stray))])
      if (!last.has(word)) last.set(word, { age, wasMissed: missed.includes(word) });
  });
  const ageOf = (word: string): number => last.get(word)?.age ?? history.length;
  const oldestFirst = shuffled(words, random).sort((a, b) => ageOf(b) - ageOf(a));
  const unmet = oldestFirst.filter((word) => !last.has(word));
  const missed = oldestFirst.filter((word) => last.get(word)?.wasMissed);
  return [...new Set([...missed.slice(0, 1), ...unmet, ...missed, ...oldestFirst])];
}
