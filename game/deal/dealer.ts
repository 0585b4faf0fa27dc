import { BANDS, type Band, nearestBands, WEEK } from '../band.ts';
import type { Board } from '../board.ts';
import type { Deck, DeckList } from '../deck.ts';
import { type Random, shuffled } from '../random.ts';
import { aroundList } from './around-list.ts';
import { build } from './build.ts';
import type { Draft } from './draft.ts';
import { finish } from './finish.ts';
import { appealOf, bandOf } from './grade.ts';
import { type Avoid, avoiding, FRESH_GAMES, recentFor, type Seen, seenIn } from './history.ts';
import {
  DOUBTFUL_RECIPE,
  finestRecipe,
  forConnections,
  LAST_RESORTS,
  LEAN_RECIPES,
  leanMinedRecipe,
  listRecipe,
  RECIPES,
  type Recipe,
} from './recipes.ts';
import { LIST_GAMES } from './wanted.ts';

/** The data cannot make a board. The message says what would help. */
export class DealError extends Error {}

export interface Order {
  band: Band;
  /** The player's boards, newest first. The older ones give way if the data is too small. */
  history?: readonly Seen[];
  /** Picks the wittiest of many, for a board that everybody will play. */
  best?: boolean;
  /** Four groups of four, and no herrings. */
  connections?: boolean;
}

interface Attempt {
  band?: Band;
  recipe: Recipe;
  avoid: Avoid;
}

/** How many boards the best is picked from. */
const CANDIDATES = 8;

/** A board of another band is better than a label that comes back within this many games. */
const FEWEST_FRESH_GAMES = 30;

/** And a doubtful category is better than one that comes back within this many. */
const FEWEST_BEFORE_DOUBT = 10;

/** A list has few groups, so their labels rest for only this many games. */
const FRESH_LIST_GAMES = 4;

/** Deals a board that has exactly one solution, in the band asked for or the nearest that the data allows. */
export function deal(
  deck: Deck,
  random: Random,
  { band: wanted, history = [], best, connections }: Order,
): Board {
  const attempts = deck.list
    ? listConcessions(deck, deck.list, wanted, history, random)
    : concessions(wanted, recentFor(wanted, history), best);
  for (const { band, recipe: usual, avoid } of attempts) {
    const recipe = connections ? forConnections(usual) : usual;
    let draft: Draft | undefined = build(deck, recipe, avoid, random);
    if (!draft) continue;
    for (let count = 1; best && count < CANDIDATES; count++) {
      const rival = build(deck, recipe, avoid, random);
      if (rival && appealOf(rival) > appealOf(draft)) draft = rival;
    }
    return finish(draft, band ?? bandOf(draft), recipe.baitedPins, random);
  }
  if (deck.list) throw new DealError('No fair board can be made from the groups that this list has left.');
  throw new DealError(
    `No fair board can be made from these ${deck.cards.length} categories. It takes at least five that differ in ` +
      'subject, of two kinds or more, so they need more words or more themes.',
  );
}

/** As an order, but the band may be left out, or be a function that is asked before each board. */
export type StandingOrder = Pick<Order, 'best' | 'connections'> & { band?: Band | (() => Band) };

/** Endless boards for one player. With no band they mix all three; the best ones follow the dailies' week. */
export function* dealMany(
  deck: Deck,
  random: Random,
  { band, best, connections }: StandingOrder = {},
): Generator<Board, never> {
  let history: Seen[] = [];
  for (;;) {
    const asked = typeof band === 'function' ? band() : band;
    for (const next of asked ? [asked] : best ? WEEK : shuffled(BANDS, random)) {
      const board = deal(deck, random, { band: next, history, best, connections });
      history = [seenIn(board), ...history.slice(0, (deck.list ? LIST_GAMES : FRESH_GAMES) - 1)];
      yield board;
    }
  }
}

/** What to try, in order. Rich data gets the first; then wit gives way, then a long memory, then the band. */
function* concessions(wanted: Band, history: readonly Seen[], best?: boolean): Generator<Attempt> {
  const all = avoiding(history);
  if (best) yield { band: wanted, recipe: finestRecipe(wanted), avoid: all };
  yield { band: wanted, recipe: RECIPES[wanted], avoid: all };
  // From here on, the shapes of the last boards may come back.
  const anyShape = { shapes: new Set<string>() };
  for (const recipe of [leanMinedRecipe(wanted), LEAN_RECIPES[wanted]])
    yield { band: wanted, recipe, avoid: { ...all, ...anyShape } };

  for (let games = Math.min(history.length, FEWEST_FRESH_GAMES); ; games >>= 1) {
    const avoid = { ...avoiding(history.slice(0, games)), ...anyShape };
    if (games === FEWEST_FRESH_GAMES)
      yield { band: wanted, recipe: LEAN_RECIPES[wanted], avoid: { ...avoid, labels: all.labels } };
    for (const band of nearestBands(wanted))
      for (const recipe of [RECIPES[band], LEAN_RECIPES[band]]) yield { band, recipe, avoid };
    for (const recipe of LAST_RESORTS) yield { recipe, avoid };
    if (games < FEWEST_BEFORE_DOUBT) yield { recipe: DOUBTFUL_RECIPE, avoid };
    if (games === 0) return;
  }
}

/** Around a list, the wanted words stay while freshness and then the strength of the traps give way. */
function* listConcessions(
  deck: Deck,
  list: DeckList,
  band: Band,
  history: readonly Seen[],
  random: Random,
): Generator<Attempt> {
  const forChildren = band === 'gentle' || (list.isYoung && band === 'medium');
  const opening = aroundList((forChildren && deck.forChildren().list) || list, band, history, random);
  const [usual, lean] = [false, true].map((isLean) => ({
    ...listRecipe(band, opening, isLean),
    forChildren,
  }));
  const anything = avoiding([]);
  const fresh = { ...avoiding(history.slice(0, FRESH_LIST_GAMES)), shapes: anything.shapes };
  yield { band, recipe: usual, avoid: { ...fresh, decoys: avoiding(history).decoys } };
  for (const recipe of [usual, lean]) yield { band, recipe, avoid: fresh };
  yield { band, recipe: lean, avoid: anything };
  // A small deck may have no herrings for a child.
  yield { recipe: listRecipe('tough', aroundList(list, 'tough', history, random), true), avoid: anything };
}
