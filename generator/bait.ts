import { type Category, isPlain, PLAIN_SPOT } from '../game/category.ts';
import { indexBy } from '../game/collections.ts';
import type { Find, Ground } from './miners/miner.ts';
import { cohesionOf, nearnessToOthers, ranked, type Space } from './space.ts';

/**
 * A set that hangs together less than this is not seen from three or four of its words, so it is no
 * decoy. More is asked of things that only share a scene than of things of one sort.
 */
const DECOY_COHESION = 2.4;
const SCENE_COHESION = 3.4;

/** A member further than this from the rest is not taken for one of them, even beside them. */
const BAIT_NEARNESS = 1.5;

/** A herring this near to a real word tempts almost twice as often as another of their set. */
const PULL = 3.9;

/** A near miss tempts if it is this near to the middle of its group, or to one member. */
const NEAR_THE_MIDDLE = 3.2;
const NEAR_A_MEMBER = 2.6;

/** The members that could make a false group of a set. */
export function baitOf({ kind, words, spot = PLAIN_SPOT, doubtful }: Find, { space }: Ground): string[] {
  const least = kind === 'theme' || kind === 'cluster' ? SCENE_COHESION : DECOY_COHESION;
  if (!isPlain(kind) || spot > PLAIN_SPOT || doubtful || cohesionOf(space, words) < least) return [];
  return words.filter((word) => nearnessToOthers(space, words, word) >= BAIT_NEARNESS);
}

/** Of the near misses that a theme or a verdict names, those that would tempt with no label to go on, best first. */
export function temptingMisses({ words, near = [] }: Find, { space }: Ground): string[] {
  const toMiddle = space.nearnessTo(words);
  const pull = (miss: string): number =>
    Math.max(
      toMiddle(miss) - NEAR_THE_MIDDLE,
      ...words.map((word) => space.nearness(word, miss) - NEAR_A_MEMBER),
    );
  return ranked(
    [...new Set(near)].filter((miss) => pull(miss) >= 0),
    pull,
  );
}

/** The members beside which each word of bait tempts, and each miss that is not near the group as a whole. */
export function besideOf(
  { words }: Find,
  bait: string[],
  misses: string[],
  { space }: Ground,
): Category['beside'] {
  const toMiddle = space.nearnessTo(words);
  const entries = [
    ...bait.map((word) => [word, fellowsOf(word, bait, PULL, space)] as const),
    ...misses
      .filter((miss) => toMiddle(miss) < NEAR_THE_MIDDLE)
      .map((miss) => [miss, fellowsOf(miss, words, NEAR_A_MEMBER, space)] as const),
  ];
  return Object.fromEntries(entries);
}

/** Nearest first. */
function fellowsOf(word: string, others: string[], least: number, space: Space): string[] {
  const nearness = (other: string): number => space.nearness(word, other);
  return ranked(
    others.filter((other) => other !== word && nearness(other) >= least),
    nearness,
  );
}

/**
 * Drops each near miss that another category takes together with nearly all the members, since the
 * solver would refuse every board that had it: beside "Birds that cannot fly", robin just makes "Birds".
 */
export function withoutRivalledMisses(categories: Category[]): Category[] {
  const sets = categories.map(({ words, also }) => new Set([...words, ...also]));
  const fitting = indexBy(sets, (set) => set);
  return categories.map((category) => {
    const isRival = (set: Set<string>): boolean =>
      category.words.filter((word) => !set.has(word)).length <= 1;
    const near = category.near.filter((miss) => !fitting.get(miss)?.some(isRival));
    const beside = Object.entries(category.beside ?? {}).filter(
      ([word]) => near.includes(word) || category.words.includes(word),
    );
    return { ...category, near, beside: Object.fromEntries(beside) };
  });
}
