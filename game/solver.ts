import { GROUP_SIZE } from './board.ts';

/** Anything that knows which sets a word fits. */
export type SetsOf<Set> = (word: string) => readonly Set[];

export interface Reading<Set> {
  set: Set;
  words: string[];
}

/** The known sets that could fill a row from these words, each with all of its words among them. */
export function findReadings<Set>(words: readonly string[], setsOf: SetsOf<Set>): Reading<Set>[] {
  const found = new Map<Set, string[]>();
  for (const word of words) {
    for (const set of setsOf(word)) {
      const members = found.get(set);
      if (members) members.push(word);
      else found.set(set, [word]);
    }
  }
  return [...found].flatMap(([set, members]) =>
    members.length >= GROUP_SIZE ? [{ set, words: members }] : [],
  );
}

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
  // A group is a bit mask over `words`. Two sets that give the same four words give one group.
  const masks = findReadings(words, setsOf).flatMap((reading) =>
    choose(
      reading.words.map((word) => 1 << words.indexOf(word)),
      GROUP_SIZE,
    ),
  );
  const groups = [...new Set(masks)];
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

/** Every union of `count` of the bits. */
function choose(bits: number[], count: number): number[] {
  if (count === 0) return [0];
  return bits.flatMap((bit, index) => choose(bits.slice(index + 1), count - 1).map((rest) => bit | rest));
}
