import { GROUP_SIZE } from './board.ts';

/** Anything that knows which sets a word fits. */
export type SetsOf<Set> = (word: string) => readonly Set[];

/**
 * The ways to take `rows` disjoint groups of four from the words, each group within one known set.
 * It stops at `limit`: two are enough to show that a board is unfair.
 */
export function solve<Set>(
  words: readonly string[],
  setsOf: SetsOf<Set>,
  rows: number,
  limit = 2,
): string[][][] {
  const groups = findGroups(words, setsOf);
  const solutions: number[][] = [];

  const extend = (chosen: number[], candidates: number[]): void => {
    if (chosen.length === rows) {
      solutions.push(chosen);
      return;
    }
    for (let index = 0; index < candidates.length && solutions.length < limit; index++) {
      const group = candidates[index];
      const disjoint = candidates.slice(index + 1).filter((other) => (other & group) === 0);
      extend([...chosen, group], disjoint);
    }
  };
  extend([], groups);

  return solutions.map((solution) => solution.map((mask) => words.filter((_, bit) => mask & (1 << bit))));
}

/** Every four words within one set, as a bit mask over `words`. Two sets with the same four give one group. */
function findGroups<Set>(words: readonly string[], setsOf: SetsOf<Set>): number[] {
  const members = new Map<Set, number>();
  words.forEach((word, bit) => {
    for (const set of setsOf(word)) members.set(set, (members.get(set) ?? 0) | (1 << bit));
  });
  const groups = new Set<number>();
  for (const mask of members.values()) addChoices(groups, mask, GROUP_SIZE);
  return [...groups];
}

/** Adds `chosen` with every choice of `count` more bits from the mask. */
function addChoices(groups: Set<number>, mask: number, count: number, chosen = 0): void {
  if (count === 0) groups.add(chosen);
  // `rest & -rest` is the lowest bit, and `rest & (rest - 1)` is all but that.
  for (let rest = count > 0 ? mask : 0; rest !== 0; rest &= rest - 1) {
    addChoices(groups, rest & (rest - 1), count - 1, chosen | (rest & -rest));
  }
}
