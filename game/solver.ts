import { GROUP_SIZE } from './board.ts';

/** Anything that knows which sets a word fits. Each set has a small number of its own. */
export type SetsOf = (word: string) => readonly { id: number }[];

/** By set, the words in hand that fit it. A Map would take most of a deal's time. It is all zero between calls. */
const masks: number[] = [];

/**
 * The ways to take `rows` disjoint groups of four from the words, each group within one known set.
 * It stops at `limit`: two are enough to show that a board is unfair.
 */
export function solve(words: readonly string[], setsOf: SetsOf, rows: number, limit = 2): string[][][] {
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
function findGroups(words: readonly string[], setsOf: SetsOf): number[] {
  const met: number[] = [];
  words.forEach((word, bit) => {
    for (const { id } of setsOf(word)) {
      while (masks.length <= id) masks.push(0);
      if (masks[id] === 0) met.push(id);
      masks[id] |= 1 << bit;
    }
  });
  const groups = new Set<number>();
  for (const id of met) {
    if (hasBits(masks[id], GROUP_SIZE)) addChoices(groups, masks[id], GROUP_SIZE);
    masks[id] = 0;
  }
  return [...groups];
}

function hasBits(mask: number, count: number): boolean {
  return count === 0 || (mask !== 0 && hasBits(mask & (mask - 1), count - 1));
}

/** Adds `chosen` with every choice of `count` more bits from the mask. */
function addChoices(groups: Set<number>, mask: number, count: number, chosen = 0): void {
  if (count === 0) groups.add(chosen);
  // `rest & -rest` is the lowest bit, and `rest & (rest - 1)` is all but that.
  for (let rest = count > 0 ? mask : 0; rest !== 0; rest &= rest - 1) {
    addChoices(groups, rest & (rest - 1), count - 1, chosen | (rest & -rest));
  }
}
