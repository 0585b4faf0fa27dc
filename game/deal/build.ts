import { GROUP_COUNT, GROUP_SIZE, HERRING_COUNT } from '../board.ts';
import type { Deck } from '../deck.ts';
import { inWeightedOrder, type Random, weightedDraw } from '../random.ts';
import { solve } from '../solver.ts';
import { type Chooser, createChooser } from './chooser.ts';
import { type Draft, emptyDraft, herringsIn, withFullRows } from './draft.ts';
import { type Avoid, shapesKey } from './history.ts';
import type { Odds, Recipe } from './recipes.ts';
import { drawFor, type Role } from './roles.ts';

/** How often a lead is tried before the next. */
const TRIES = 40;

/** A cast is kept for a while, or those that are easy to fill, as wordplay is, would far outrun their odds. */
const TRIES_A_CAST = 20;

const BOARD_SIZE = GROUP_COUNT * GROUP_SIZE + HERRING_COUNT;

/** A whole draft that follows a recipe and has exactly one solution; undefined if none was found. */
export function build(whole: Deck, recipe: Recipe, avoid: Avoid, random: Random): Draft | undefined {
  const deck = recipe.forChildren ? whole.forChildren() : whole;
  const choose = createChooser(deck, random, avoid);
  const byOdds = <Choice>(odds: Odds<Choice>): Iterable<[number, Choice]> =>
    inWeightedOrder(odds, ([weight]) => weight, random);

  const withFillers = (draft: Draft, room: number): Draft | undefined => {
    if (room === 0) return avoid.shapes.has(shapesKey(draft.traps)) ? undefined : draft;
    for (const [, shape] of byOdds(recipe.fillers)) {
      const trapped = shape.herrings <= room && shape.set(draft, choose);
      const full = trapped && withFillers(trapped, room - shape.herrings);
      if (full) return full;
    }
    return undefined;
  };

  const casts = recipe.casts.filter(([, roles]) => roles.every((role) => drawFor(deck, role, random)));
  const drawCast = weightedDraw(casts, ([weight]) => weight);
  for (const [, lead] of casts.length > 0 ? byOdds(recipe.leads) : []) {
    let roles: Role[] = [];
    for (let attempt = 0; attempt < TRIES; attempt++) {
      if (attempt % TRIES_A_CAST === 0) roles = drawCast(random)?.[1] ?? [];
      const led = lead.set(emptyDraft(deck, roles), choose);
      const trapped =
        led && withFillers(led, BOARD_SIZE - GROUP_SIZE * roles.length - herringsIn(led).length);
      const draft = trapped && complete(trapped, choose);
      if (draft && solve(draft.words, deck.fitting, roles.length).length === 1) return draft;
    }
  }
  return undefined;
}

/** Fills the rows that the traps began, and then finds any that they did not need. */
function complete(start: Draft, choose: Chooser): Draft | undefined {
  const filled = withFullRows(start, choose.words);
  if (!filled || filled.roles.length === 0) return filled;
  for (const { draft } of choose.newRows(filled)) {
    const whole = complete(draft, choose);
    if (whole) return whole;
  }
  return undefined;
}
