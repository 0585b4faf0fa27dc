import { type Board, GROUP_COUNT, GROUP_SIZE } from '../board.ts';
import type { Deck } from '../deck.ts';
import type { Random } from '../random.ts';
import { solve } from '../solver.ts';
import { type Chooser, createChooser, type Taste } from './chooser.ts';
import { type Draft, emptyDraft, withRow, withSome } from './draft.ts';
import { appealOf, difficultyOf } from './grade.ts';
import {
  isClaimed,
  setFalseStart,
  setFullFalseGroup,
  setNearMisses,
  setShortFalseGroup,
  type TrapSetter,
} from './traps.ts';

/** The data cannot make a board. The message says what would help. */
export class DealError extends Error {}

/** One way to build a board: its steps in order, and how often it is tried before the next. */
interface Recipe {
  steps: TrapSetter[];
  tries: number;
  mix: Taste['mix'];
}

/** Best first. Rich data nearly always gets one of the first; the last serve a short list. */
const RECIPES: Recipe[] = [
  { steps: [addRow, setFullFalseGroup, setFullFalseGroup], tries: 8, mix: 'witty' },
  { steps: [addRow, setFullFalseGroup, addRow, setNearMisses], tries: 1, mix: 'witty' },
  { steps: [addRow, setFullFalseGroup, setFullFalseGroup], tries: 8, mix: 'varied' },
  { steps: [addRow, setFullFalseGroup, addRow, setNearMisses], tries: 2, mix: 'varied' },
  { steps: [addRow, setFullFalseGroup, addRow, setShortFalseGroup], tries: 12, mix: 'varied' },
  { steps: [addRow, addRow, addRow, setShortFalseGroup, setNearMisses], tries: 4, mix: 'varied' },
  { steps: [addRow, setShortFalseGroup, addRow, addRow, setShortFalseGroup], tries: 60, mix: 'varied' },
  { steps: [addRow, setFullFalseGroup, addRow, setShortFalseGroup], tries: 20, mix: 'any' },
  { steps: [addRow, setShortFalseGroup, addRow, addRow, setShortFalseGroup], tries: 60, mix: 'any' },
  { steps: [addRow, setFullFalseGroup, addRow, setAnyTrap], tries: 20, mix: 'desperate' },
  { steps: [addRow, addRow, addRow, setAnyTrap, setAnyTrap], tries: 60, mix: 'desperate' },
];

/** A player meets no label twice within this many games. */
export const FRESH_GAMES = 30;

/** How many boards are dealt to choose one that everybody will play. */
const CANDIDATES = 16;

/**
 * Deals a board of three categories and four herrings that has exactly one solution.
 * `recent` holds labels to avoid, newest first. The older ones give way if the data is too small.
 */
export function deal(deck: Deck, random: Random, recent: readonly string[] = []): Board {
  return dealBy(RECIPES, GROUP_COUNT, deck, random, recent);
}

/** The most appealing of several deals. */
export function dealBest(deck: Deck, random: Random, recent: readonly string[] = []): Board {
  const boards = Array.from({ length: CANDIDATES }, () => deal(deck, random, recent));
  return boards.reduce((best, board) => (appealOf(board) > appealOf(best) ? board : best));
}

/** Deals four groups of four and no herrings. */
export function dealConnections(deck: Deck, random: Random, recent: readonly string[] = []): Board {
  const steps = [addRow, addRow, addRow, addRow];
  const recipes = (['varied', 'any', 'desperate'] as const).map((mix) => ({ steps, tries: 40, mix }));
  return dealBy(recipes, steps.length, deck, random, recent);
}

/** Endless boards for one player, who meets no label twice in a long while. */
export function* dealMany(deck: Deck, random: Random, dealOne = deal): Generator<Board, never> {
  let recent: string[] = [];
  for (;;) {
    const board = dealOne(deck, random, recent);
    const labels = board.categories.map(({ label }) => label);
    recent = [...labels, ...recent].slice(0, FRESH_GAMES * labels.length);
    yield board;
  }
}

function dealBy(
  recipes: Recipe[],
  rows: number,
  deck: Deck,
  random: Random,
  recent: readonly string[],
): Board {
  for (const { steps, tries, mix } of recipes) {
    const choose = createChooser(deck, random, { avoid: new Set(recent), mix, rows });
    for (let attempt = 0; attempt < tries; attempt++) {
      const draft = [...steps, fillRows].reduce<Draft | undefined>(
        (so, step) => so && step(so, choose),
        emptyDraft(deck),
      );
      if (draft && solve(draft.words, deck.fitting, rows).length === 1) return toBoard(draft);
    }
  }
  if (recent.length > 0) return dealBy(recipes, rows, deck, random, recent.slice(0, recent.length >> 1));
  throw new DealError(
    `No fair board can be made from these ${deck.cards.length} categories. It takes at least five that differ in ` +
      'subject, of two kinds or more. Add words with scrape, or themes of your own, then run generate.',
  );
}

function addRow(draft: Draft, choose: Chooser): Draft | undefined {
  for (const card of choose.cards(draft)) {
    const seated = withRow(draft, card);
    if (seated) return seated;
  }
  return undefined;
}

function setAnyTrap(draft: Draft, choose: Chooser): Draft | undefined {
  return setShortFalseGroup(draft, choose) ?? setNearMisses(draft, choose) ?? setFalseStart(draft, choose);
}

function fillRows(start: Draft, choose: Chooser): Draft | undefined {
  return start.rows.reduce<Draft | undefined>((draft, { card, words }) => {
    const candidates = choose.words(card.words).filter((word) => !isClaimed(start, word));
    return draft && withSome(draft, candidates, GROUP_SIZE - words.length, card)?.draft;
  }, start);
}

function toBoard({ rows, traps }: Draft): Board {
  // A row lists its newest word first, so its pin is never one of the words that a trap borrows.
  const categories = rows.map(({ card: { label, kind, origin }, words }) => ({ label, kind, origin, words }));
  const board = {
    categories,
    herrings: traps.flatMap(({ herrings }) => herrings),
    traps: traps.map((trap) => {
      const beside = trap.type === 'near-miss' && categories.find(({ label }) => label === trap.label);
      return beside ? { ...trap, words: beside.words } : trap;
    }),
  };
  return { ...board, difficulty: difficultyOf(board) };
}
