import type { Band } from '../band.ts';
import type { Card } from '../card.ts';
import { HIGHEST_SCORE } from '../category.ts';
import { remembering } from '../collections.ts';
import { canPlay, type Role } from './roles.ts';
import { allReal } from './traps/all-real.ts';
import { falseGroup } from './traps/false-group.ts';
import { falseStart } from './traps/false-start.ts';
import { latecomer } from './traps/latecomer.ts';
import { nearMiss } from './traps/near-miss.ts';
import { oneShort } from './traps/one-short.ts';
import { overlap } from './traps/overlap.ts';
import { pair } from './traps/pair.ts';
import { single } from './traps/single.ts';
import type { TrapShape } from './traps/trap-shape.ts';

/** Choices, each with how often it is made. */
export type Odds<Choice> = [weight: number, choice: Choice][];

export interface Recipe {
  /** Whether it keeps to a child's words and senses. */
  forChildren?: boolean;
  /** The groups. A card takes the first role that it can, so the narrower come first. */
  casts: Odds<Role[]>;
  /** The trap that the board is built around. */
  leads: Odds<TrapShape>;
  /** The traps that bring the rest of the herrings. */
  fillers: Odds<TrapShape>;
  /** The share of boards, of those with a false group, on which one of its words is a pin. */
  baitedPins: number;
}

/** Roles, by the least and most spot and the least wit. */
const any = (least: number, most: number, wit = 1): Role => ({ spot: [least, most], wit });
const meaning = (least: number, most: number, wit = 1): Role => ({
  ...any(least, most, wit),
  wordplay: false,
});
const wordplay = (least: number, most: number, wit = 1): Role => ({
  ...any(least, most, wit),
  wordplay: true,
});
const mined = (role: Role): Role => ({ ...role, mined: true });

export const RECIPES: Record<Band, Recipe> = {
  // Two groups that a child can see, and one that may take a moment. At least one raises a smile.
  gentle: {
    forChildren: true,
    casts: [
      [34, [mined(meaning(1, 2)), meaning(1, 2, 4), meaning(1, 2, 4)]],
      [20, [mined(meaning(1, 2)), meaning(3, 3, 4), meaning(1, 1, 4)]],
      [6, [mined(wordplay(3, 3)), meaning(1, 2, 4), meaning(1, 1, 3)]],
      [10, [meaning(1, 2, 4), meaning(1, 1, 3), meaning(1, 2, 3)]],
      [6, [meaning(3, 3, 4), meaning(1, 1, 3), meaning(1, 2, 3)]],
    ],
    leads: [
      [4, nearMiss(2)],
      [5, pair],
      [1, oneShort(2)],
      [1, oneShort(1)],
      [1, single],
    ],
    fillers: [
      [12, nearMiss(2)],
      [6, pair],
      [2, nearMiss(1)],
      [1, oneShort(2)],
    ],
    baitedPins: 0.4,
  },
  // A ramp: one group that you see, one of second senses, and one surprise.
  medium: {
    casts: [
      [52, [mined(meaning(1, 2)), meaning(2, 3, 4), meaning(3, 4, 4)]],
      [35, [mined(meaning(1, 2)), meaning(3, 3, 4), meaning(2, 3, 4)]],
      [5, [mined(meaning(1, 2)), wordplay(3, 4, 4), meaning(2, 3, 4)]],
      [5, [mined(wordplay(3, 4, 3)), meaning(1, 2, 3), meaning(3, 4, 4)]],
    ],
    leads: [
      [8, pair],
      [5, single],
      [3, oneShort(1)],
      [1, allReal],
      [0.2, oneShort(3)],
    ],
    fillers: [
      [20, pair],
      [8, nearMiss(2)],
      [3, oneShort(1)],
      [3, nearMiss(1)],
      [0.5, oneShort(2, true)],
    ],
    baitedPins: 0.4,
  },
  // Two opaque groups come only with one that is plain to see.
  tough: {
    casts: [
      [70, [mined(meaning(1, 2)), meaning(4, 4, 4), meaning(4, 5, 4)]],
      [8, [mined(meaning(1, 2)), wordplay(4, 5, 4), meaning(4, 4, 4)]],
      [6, [mined(wordplay(3, 3, 3)), meaning(3, 3, 4), meaning(4, 5, 4)]],
      [4, [mined(wordplay(4, 5, 3)), meaning(3, 3, 4), meaning(3, 3, 4)]],
    ],
    leads: [
      [6, pair],
      [6, overlap],
      [5, single],
      [1, allReal],
    ],
    fillers: [
      [40, pair],
      [6, nearMiss(2)],
      [3, oneShort(1)],
      [3, nearMiss(1)],
      [0.5, oneShort(2, true)],
    ],
    baitedPins: 0.5,
  },
};

/** A group with this much wit gives a real "aha". */
const WITTY = 4;

/** For a board that everybody will play: the same, with wit in every group, mined or not. */
export const finestRecipe = remembering((band: Band) =>
  recast(RECIPES[band], (roles) => roles.map((role) => ({ ...role, mined: false, wit: WITTY }))),
);

/** Traps that need few links between categories. */
const LEAN_TRAPS: Recipe['leads'] = [
  [8, pair],
  [2, nearMiss(2)],
  [2, oneShort(2)],
  [1, single],
  [0.2, nearMiss(1)],
];

const lean = (forChildren: boolean, ...roles: Role[]): Recipe => ({
  forChildren,
  casts: [[1, roles]],
  leads: LEAN_TRAPS,
  fillers: LEAN_TRAPS,
  baitedPins: 0.4,
});

/** For data with few categories or little wit: boards that are only as hard as the band asks. */
export const LEAN_RECIPES: Record<Band, Recipe> = {
  gentle: lean(true, any(1, 2), any(1, 2), any(1, 3)),
  medium: lean(false, any(1, 2), any(2, 3), any(2, 4)),
  tough: lean(false, any(2, 3), any(3, 3), any(4, 5)),
};

/** The same, with the first group mined. */
export const leanMinedRecipe = remembering((band: Band) =>
  recast(LEAN_RECIPES[band], ([first, ...others]) => [mined(first), ...others]),
);

const ANY = any(1, HIGHEST_SCORE);
const LAST_TRAPS: Recipe['leads'] = [...LEAN_TRAPS, [0.01, falseStart]];

const lastResort = (role: Role): Recipe => ({
  ...lean(false, role, role, role),
  leads: LAST_TRAPS,
  fillers: LAST_TRAPS,
});

/** For a list too short for any band. The board's grade then names its band. */
export const LAST_RESORTS: Recipe[] = [lean(false, ANY, ANY, ANY), lastResort(ANY)];

/** And with categories that may not be sound. */
export const DOUBTFUL_RECIPE = lastResort({ ...ANY, doubtful: true });

const listed = (...roles: Role[]): Recipe['casts'] => [[1, roles.map((role) => ({ ...role, listed: true }))]];

/** The words that a player needs come before wit, so these ask only that one group is plain to see. */
const LIST_CASTS: Record<Band, Recipe['casts']> = {
  gentle: listed(meaning(1, 2), meaning(1, 3), any(1, 3)),
  medium: listed(meaning(1, 2), meaning(1, 4), any(1, 4)),
  tough: listed(meaning(1, 3), meaning(1, 5), any(1, 5)),
};

/** Whether a list's group has any place on a board of a band. */
export function suitsBand(card: Card, band: Band): boolean {
  return LIST_CASTS[band].some(([, roles]) => roles.some((role) => canPlay(card, role)));
}

/** The rows are seated before any trap, and few decoys happen to share their words, so the last two need none. */
const LIST_TRAPS: Recipe['fillers'] = [
  [40, pair],
  [10, nearMiss(2)],
  [8, oneShort(2, true)],
  [8, single],
  [8, oneShort(1)],
  [3, nearMiss(1)],
  [0.5, oneShort(2)],
  [0.1, oneShort(3)],
  [0.05, falseGroup('false-start', 2, 0)],
];

/** For a board around a list. `opening` seats its words. `isLean` allows the weakest traps too. */
export function listRecipe(band: Band, opening: TrapShape, isLean: boolean): Recipe {
  return {
    casts: LIST_CASTS[band],
    leads: [[1, opening]],
    fillers: isLean ? [...LIST_TRAPS, [0.01, falseStart]] : LIST_TRAPS,
    baitedPins: 0.4,
  };
}

/** Traps that take in what a maker typed come first. */
const SKETCH_TRAPS: Recipe['fillers'] = [
  [400, latecomer(2, 2)],
  [100, latecomer(1, 3)],
  [40, latecomer(1, 2)],
  [30, latecomer(2, 1)],
  [2, latecomer(1, 1)],
  ...LIST_TRAPS,
  [0.01, falseStart],
];

/** For a maker's unfinished board, best first. `opening` seats what was typed. */
export function sketchRecipes(opening: TrapShape): Recipe[] {
  return [RECIPES.medium, ...LAST_RESORTS.slice(0, 1)].map((recipe) => ({
    ...recipe,
    leads: [[1, opening]],
    fillers: SKETCH_TRAPS,
  }));
}

/** The same groups with a fourth, and no traps. */
export function forConnections(recipe: Recipe): Recipe {
  const noTrap: TrapShape = { name: 'none', herrings: 0, set: (draft) => draft };
  return { ...recast(recipe, (roles) => [...roles, roles[2]]), leads: [[1, noTrap]] };
}

function recast(recipe: Recipe, change: (roles: Role[]) => Role[]): Recipe {
  return { ...recipe, casts: recipe.casts.map(([weight, roles]) => [weight, change(roles)]) };
}
