import { describe, expect, test } from 'vitest';
import { readBlockList } from '../../catalog/blocked.ts';
import { SHIPPED_DATA } from '../../catalog/data-folder.ts';
import { loadDeck } from '../../catalog/deck.ts';
import { readWords } from '../../catalog/words.ts';
import { type Board, wordsOf } from '../../game/board.ts';
import { type Category, isWordplay } from '../../game/category.ts';
import { DealError, deal, dealBest, dealConnections, dealMany } from '../../game/deal/dealer.ts';
import { appealOf } from '../../game/deal/grade.ts';
import { createDeck, type Deck } from '../../game/deck.ts';
import { seededRandom } from '../../game/random.ts';
import { solve } from '../../game/solver.ts';
import { areTwins, labelWords } from '../../game/word-forms.ts';
import { FEW_CATEGORIES } from '../support/puzzle.ts';

const shipped = loadDeck(SHIPPED_DATA);
const labelsOf = (boards: Board[]) =>
  boards.flatMap(({ categories }) => categories.map(({ label }) => label));
const deckOf = (categories: Category[], preferred?: string[]) =>
  createDeck(categories, { listed: categories.flatMap(({ words }) => words), preferred });

function dealBoards(deck: Deck, count: number, seed = 'test', dealOne = deal) {
  const boards = dealMany(deck, seededRandom(seed), dealOne);
  return Array.from({ length: count }, () => boards.next().value);
}

describe('2,000 boards from the shipped data', () => {
  const boards = dealBoards(shipped, 2000);
  const breaking = (rule: (board: Board) => boolean) => boards.filter((board) => !rule(board));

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

  test('have one solution, and no outsider that fits a row', () => {
    expect(breaking((board) => solve(wordsOf(board), shipped.fitting, 3).length === 1)).toEqual([]);
    const fitting = (board: Board, label: string) =>
      wordsOf(board).filter((word) => shipped.fitting(word).some((card) => card.label === label));
    expect(
      breaking((board) => board.categories.every(({ label }) => fitting(board, label).length === 4)),
    ).toEqual([]);
  });

  test('have no two forms of a word, and no word from a label', () => {
    const isClean = (board: Board) => {
      const named = board.categories.flatMap(({ label }) => labelWords(label));
      return wordsOf(board).every(
        (word, index, all) => ![...all.slice(0, index), ...named].some((other) => areTwins(word, other)),
      );
    };
    expect(boards.slice(0, 300).filter((board) => !isClean(board))).toEqual([]);
  });

  test('mix kinds, with at most one of wordplay', () => {
    expect(breaking(({ categories }) => new Set(categories.map(({ kind }) => kind)).size >= 2)).toEqual([]);
    expect(
      breaking(({ categories }) => categories.filter(({ kind }) => isWordplay(kind)).length <= 1),
    ).toEqual([]);
  });

  test('have a trap behind every herring, and never pin a word that a false group borrows', () => {
    const trapOf = ({ traps }: Board, herring: string) =>
      traps.find(({ herrings }) => herrings.includes(herring));
    expect(
      breaking((board) => board.herrings.every((herring) => Boolean(trapOf(board, herring)?.words.length))),
    ).toEqual([]);
    const borrowed = ({ traps }: Board) =>
      traps.flatMap(({ type, words }) => (type === 'false-group' ? words : []));
    expect(
      breaking((board) => board.categories.every(({ words }) => !borrowed(board).includes(words[0]))),
    ).toEqual([]);
  });

  test('are varied: 1,200 labels, none on over 2%, a third mined', () => {
    const counts = new Map<string, number>();
    for (const label of labelsOf(boards)) counts.set(label, (counts.get(label) ?? 0) + 1);
    expect(counts.size).toBeGreaterThanOrEqual(1200);
    expect(Math.max(...counts.values())).toBeLessThanOrEqual(40);
    expect(
      boards.flatMap(({ categories }) => categories).filter(({ origin }) => origin === 'mined').length,
    ).toBeGreaterThanOrEqual(2000);
  });

  test('repeat no label within 30 games', () => {
    expect(
      boards.filter(
        (_, index) => index >= 30 && new Set(labelsOf(boards.slice(index - 30, index + 1))).size < 93,
      ),
    ).toEqual([]);
  });
});

test('a seed decides the boards', () => {
  expect(dealBoards(shipped, 5, 'a')).toEqual(dealBoards(shipped, 5, 'a'));
  expect(dealBoards(shipped, 5, 'a')).not.toEqual(dealBoards(shipped, 5, 'b'));
});

test('the best of several deals has more appeal than a single deal', () => {
  const appeal = (boards: Board[]) => boards.reduce((sum, board) => sum + appealOf(board), 0);
  expect(appeal(dealBoards(shipped, 20, 'a', dealBest))).toBeGreaterThan(
    appeal(dealBoards(shipped, 20, 'a')),
  );
});

test('connections mode has four groups, no herrings and one solution', () => {
  for (const board of dealBoards(shipped, 50, 'a', dealConnections)) {
    expect([board.categories.length, board.herrings.length]).toEqual([4, 0]);
    expect(solve(wordsOf(board), shipped.fitting, 4)).toHaveLength(1);
  }
});

test('preferred words are dealt far more often', () => {
  const preferred = [...new Set(shipped.cards.flatMap(({ words }) => words))].filter((word) =>
    word.startsWith('m'),
  );
  const count = (deck: Deck) =>
    dealBoards(deck, 200)
      .flatMap(wordsOf)
      .filter((word) => preferred.includes(word)).length;
  expect(count(deckOf(shipped.cards, preferred))).toBeGreaterThan(2 * count(deckOf(shipped.cards)));
});

test('a handful of categories deals on, repeating labels as it must', () => {
  expect(dealBoards(deckOf(FEW_CATEGORIES), 40).map((board) => wordsOf(board).length)).toEqual(
    Array(40).fill(16),
  );
});

test.each([0, 3])('%i categories are refused, with what would help', (count) => {
  const attempt = () => deal(deckOf(FEW_CATEGORIES.slice(0, count)), seededRandom(''));
  expect(attempt).toThrow(DealError);
  expect(attempt).toThrow(/Add words with scrape/);
});
