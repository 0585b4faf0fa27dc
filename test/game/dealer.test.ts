import { describe, expect, test } from 'vitest';
import { readBlockList } from '../../catalog/blocked.ts';
import { SHIPPED_DATA } from '../../catalog/data-folder.ts';
import { loadDeck } from '../../catalog/deck.ts';
import { isEasyWord } from '../../catalog/easy-words.ts';
import { readWords } from '../../catalog/words.ts';
import { BANDS, WEEK } from '../../game/band.ts';
import { type Board, wordsOf } from '../../game/board.ts';
import { type Category, isWordplay } from '../../game/category.ts';
import { groupBy } from '../../game/collections.ts';
import { DealError, deal, dealMany } from '../../game/deal/dealer.ts';
import { seenIn } from '../../game/deal/history.ts';
import { createDeck, type Deck } from '../../game/deck.ts';
import { seededRandom } from '../../game/random.ts';
import { solve } from '../../game/solver.ts';
import { areTwins, labelWords } from '../../game/word-forms.ts';
import { FEW_CATEGORIES } from '../support/puzzle.ts';

const shipped = loadDeck(SHIPPED_DATA);
const cards = new Map(shipped.cards.map((card) => [card.label, card]));
const cardsOf = ({ categories }: Board) => categories.map(({ label }) => cards.get(label));
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
const deckOf = (categories: Category[]) =>
  createDeck(categories, { listed: categories.flatMap(({ words }) => words), isEasy: isEasyWord });

function dealBoards(deck: Deck, count: number, order = {}, seed = 'test') {
  const boards = dealMany(deck, seededRandom(seed), order);
  return Array.from({ length: count }, () => boards.next().value);
}

/** The names that come twice within so many games. */
const repeatsIn = (games: string[][], span: number) =>
  games.flatMap((names, game) => {
    const before = new Set(games.slice(Math.max(0, game - span), game).flat());
    return names.filter((name) => before.has(name));
  });

describe("one player's 450 boards from the shipped data", () => {
  const boards = dealBoards(shipped, 450);
  const [gentle, medium, tough] = BANDS.map((band) => boards.filter((board) => board.band === band));
  const breaking = (rule: (board: Board) => boolean, among = boards) => among.filter((board) => !rule(board));
  const share = (test: (board: Board) => boolean) => boards.filter(test).length / boards.length;

  test('have sixteen listed, decent words', () => {
    const listed = new Set(readWords(`${SHIPPED_DATA}/words.csv`).words.map(({ word }) => word));
    const { blocked } = readBlockList(SHIPPED_DATA);
    expect(breaking((board) => new Set(wordsOf(board)).size === 16 && board.herrings.length === 4)).toEqual(
      [],
    );
    expect(
      breaking((board) => wordsOf(board).every((word) => listed.has(word) && !blocked.has(word))),
    ).toEqual([]);
  });

  test('have one solution, and no outsider that fits a row but the word of an overlap', () => {
    expect(breaking((board) => solve(wordsOf(board), shipped.fitting, 3).length === 1)).toEqual([]);
    const isClosed = (board: Board) =>
      board.categories.every(({ label, words }) => {
        const extra = board.traps.flatMap((trap) =>
          trap.type === 'overlap' && trap.label === label ? trap.words : [],
        );
        const fitting = wordsOf(board).filter((word) => cards.get(label).bars.has(word));
        return fitting.sort().join() === [...words, ...extra].sort().join();
      });
    expect(breaking(isClosed)).toEqual([]);
  });

  test('have no two forms of a word, and no word from a label', () => {
    const isClean = (board: Board) => {
      const named = board.categories.flatMap(({ label }) => labelWords(label));
      return wordsOf(board).every(
        (word, index, all) => ![...all.slice(0, index), ...named].some((other) => areTwins(word, other)),
      );
    };
    expect(breaking(isClean, boards.slice(0, 150))).toEqual([]);
  });

  test('mix kinds, with at most one of wordplay, and letter games on under a third', () => {
    expect(breaking(({ categories }) => new Set(categories.map(({ kind }) => kind)).size >= 2)).toEqual([]);
    expect(
      breaking(({ categories }) => categories.filter(({ kind }) => isWordplay(kind)).length <= 1),
    ).toEqual([]);
    expect(
      share(({ categories }) => categories.some(({ kind }) => isWordplay(kind) && kind !== 'compound')),
    ).toBeLessThan(1 / 3);
  });

  test('come in equal bands, whose grades rise', () => {
    expect([gentle.length, medium.length, tough.length]).toEqual([150, 150, 150]);
    const [low, middle, high] = [gentle, medium, tough].map((some) =>
      mean(some.map(({ difficulty }) => difficulty)),
    );
    expect(Math.min(middle - low, high - middle)).toBeGreaterThan(0.5);
  });

  test("keep to a child's words and senses when gentle", () => {
    expect(breaking((board) => wordsOf(board).every(isEasyWord), gentle)).toEqual([]);
    const isChilds = ({ label, words }) => words.every((word) => cards.get(label).child.includes(word));
    expect(breaking(({ categories }) => categories.every(isChilds), gentle)).toEqual([]);
  });

  test('have a group to see when medium, and never two opaque groups without one when tough', () => {
    const spotsOf = (board: Board) => cardsOf(board).map(({ spot }) => spot);
    expect(breaking((board) => spotsOf(board)[0] <= 2 && spotsOf(board)[2] <= 4, medium)).toEqual([]);
    expect(breaking((board) => spotsOf(board)[0] <= 2 || spotsOf(board)[1] <= 3, tough)).toEqual([]);
  });

  test('use every trap shape, each just as large as it says, and no set of shapes on over 30%', () => {
    const traps = boards.flatMap((board) => board.traps);
    const sizes = traps.map(({ shape, type, herrings, words }) =>
      type === 'near-miss' ? shape : `${shape} ${herrings.length}+${words.length}`,
    );
    expect(new Set(sizes)).toEqual(
      new Set([
        'pair 2+2',
        'single 1+3',
        'all-real 0+4',
        'one-short 3+0',
        'one-short 2+1',
        'one-short 1+2',
        'near-miss',
        'overlap 0+1',
      ]),
    );
    const isExact = (board: Board) =>
      board.traps.every(
        ({ type, label, herrings, words }) =>
          type !== 'false-group' ||
          wordsOf(board).filter((word) => cards.get(label).bars.has(word)).length ===
            herrings.length + words.length,
      );
    expect(breaking(isExact)).toEqual([]);
    const commonest = Math.max(
      ...[...groupBy(boards, (board) => seenIn(board).shapes).values()].map(({ length }) => length),
    );
    expect(commonest / boards.length).toBeLessThanOrEqual(0.3);
  });

  test('pin bait on a fifth or more, but never the word of an overlap, which only tough boards have', () => {
    const pins = (type: string) => (board: Board) =>
      board.traps.some(
        (trap) => trap.type === type && board.categories.some(({ words }) => trap.words.includes(words[0])),
      );
    expect(share(pins('false-group'))).toBeGreaterThanOrEqual(0.2);
    expect(share(pins('overlap'))).toBe(0);
    expect(
      breaking(({ traps }) => traps.every(({ type }) => type !== 'overlap'), [...gentle, ...medium]),
    ).toEqual([]);
  });

  test('are a quarter mined, and have a note for every word of wordplay', () => {
    const groups = boards.flatMap(({ categories }) => categories);
    expect(groups.filter(({ origin }) => origin === 'mined').length / groups.length).toBeGreaterThanOrEqual(
      0.25,
    );
    expect(
      groups.filter(({ kind, words, notes }) => isWordplay(kind) && !words.every((word) => notes?.[word])),
    ).toEqual([]);
  });

  test('repeat no label within 300 games, and no decoy within 60', () => {
    expect(
      repeatsIn(
        boards.map((board) => seenIn(board).labels),
        300,
      ),
    ).toEqual([]);
    expect(
      repeatsIn(
        boards.map((board) => seenIn(board).decoys),
        60,
      ),
    ).toEqual([]);
  });

  test('have less wit than the best boards, which follow the week', () => {
    const best = dealBoards(shipped, 7, { best: true });
    const wit = (some: Board[]) => mean(some.flatMap(cardsOf).map((card) => card.wit));
    expect(wit(best) - wit(boards)).toBeGreaterThan(0.5);
    expect(best.map(({ band }) => band)).toEqual(WEEK);
  });
});

test.each(BANDS)('a player who keeps to %s boards meets no label twice in 100', (band) => {
  const boards = dealBoards(shipped, 110, { band });
  expect(boards.filter((board) => board.band !== band)).toEqual([]);
  expect(
    repeatsIn(
      boards.map((board) => seenIn(board).labels),
      100,
    ),
  ).toEqual([]);
});

test('a seed decides the boards', () => {
  expect(dealBoards(shipped, 5, {}, 'a')).toEqual(dealBoards(shipped, 5, {}, 'a'));
  expect(dealBoards(shipped, 5, {}, 'a')).not.toEqual(dealBoards(shipped, 5, {}, 'b'));
});

test('connections mode has four groups, no herrings and one solution', () => {
  for (const board of dealBoards(shipped, 50, { connections: true })) {
    expect([board.categories.length, board.herrings.length, board.traps.length]).toEqual([4, 0, 0]);
    expect(solve(wordsOf(board), shipped.fitting, 4)).toHaveLength(1);
  }
});

test('a deck with no words for a child deals the nearest band, and says which', () => {
  const deck = deckOf(shipped.cards.filter((_, index) => index % 2).map((card) => ({ ...card, child: [] })));
  expect(deal(deck, seededRandom(''), { band: 'gentle' }).band).toBe('medium');
});

test('a handful of categories deals on, repeating labels as it must', () => {
  expect(dealBoards(deckOf(FEW_CATEGORIES), 40).map((board) => wordsOf(board).length)).toEqual(
    Array(40).fill(16),
  );
});

test.each([0, 3])('%i categories are refused, with what would help', (count) => {
  const attempt = () => deal(deckOf(FEW_CATEGORIES.slice(0, count)), seededRandom(''), { band: 'medium' });
  expect(attempt).toThrow(DealError);
  expect(attempt).toThrow(/more words or more themes/);
});
