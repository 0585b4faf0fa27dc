import { expect, test } from 'vitest';
import { SHIPPED_DATA } from '../../catalog/data-folder.ts';
import { loadDeck } from '../../catalog/deck.ts';
import { foldWord, wordsOf } from '../../game/board.ts';
import { type Completion, complete } from '../../game/make/complete.ts';
import { seededRandom } from '../../game/random.ts';
import { solve } from '../../game/solver.ts';
import { split } from '../support/puzzle.ts';

const deck = loadDeck(SHIPPED_DATA);
const SEEDS = split('a b c d e');

/** Finishes rows written as "Label: word word | Label: word". */
function finish(rows: string, { herrings = '', held = '', seed = 'a' } = {}) {
  const categories = (rows ? rows.split(' | ') : []).map((row) => {
    const [label, words] = row.split(':');
    return { label, words: split(words) };
  });
  const sketch = { categories, herrings: split(herrings) };
  return complete(sketch, deck, seededRandom(seed), new Set(split(held))) as Completion;
}

test.each([
  ['', ''],
  ['', 'bass crane'],
  [': oak maple', ''],
  ['Planets: | Metals:', 'pluto'],
  ['Fruit: apple banana', ''],
  ['Words for happy: glad merry', ''],
  ['Mammals: whale | Reptiles: snake | Birds:', ''],
])('%j with the herrings %j becomes a whole board with no second solution', (rows, herrings) => {
  for (const seed of SEEDS) {
    const board = finish(rows, { herrings, seed });
    const words = wordsOf(board).map(foldWord);
    expect(new Set(words.filter(Boolean)).size).toBe(16);
    expect([board.notes, board.categories.filter(({ label }) => !label)]).toEqual([[], []]);
    expect(solve(words, deck.fitting, 3).length).toBeLessThan(2);
  }
});

test('what was typed keeps its place and its spelling', () => {
  const categories = [
    { label: '', words: [] },
    { label: 'kinds of TREE', words: ['', 'Oak', '', 'MAPLE'] },
    { label: 'Einheiten', words: split('pH Maße Masse 春') },
  ];
  const board = complete(
    { categories, herrings: ['', '', 'Hot Dog'] },
    deck,
    seededRandom('a'),
  ) as Completion;
  const any = expect.stringMatching(/\w/);
  expect(board.categories.slice(1)).toEqual([
    { label: 'kinds of TREE', words: [any, 'Oak', any, 'MAPLE'] },
    categories[2],
  ]);
  expect(board.herrings).toEqual([any, any, 'Hot Dog', any]);
});

test('a row that it does not know is left, and nothing that may fit it is dealt elsewhere', () => {
  for (const seed of SEEDS) {
    const board = finish('In our band: violin', { seed });
    expect(board.categories[0].words).toEqual(['violin', '', '', '']);
    expect(board.notes).toEqual([expect.stringContaining('does not know “In our band”')]);
    expect(wordsOf(board).filter((word) => /^(guitar|cello|harp|fiddle|banjo|trumpet)$/.test(word))).toEqual(
      [],
    );
  }
});

test.each(['Musical instruments: guitar piano', 'Numbers: one two'])(
  'the guess at %j is owned up to',
  (row) => {
    const board = finish(row);
    expect(board.categories[0].words).not.toContain('');
    expect(board.notes).toEqual([expect.stringContaining('had to guess')]);
  },
);

test.each([
  ['Jobs: nurse pilot', 'post role position'],
  ['Red things: apple cherry', 'banana lemon lime pear kiwi'],
])('%j is not read in another sense', (row, wrong) => {
  for (const seed of SEEDS)
    expect(finish(row, { seed }).categories[0].words.filter((word) => split(wrong).includes(word))).toEqual(
      [],
    );
});

test('rows that clash still get herrings, and a note', () => {
  const board = finish('Metals: iron tin zinc silver | Colors: red blue green gold');
  expect(board.herrings.filter(Boolean)).toHaveLength(4);
  expect(board.notes).toEqual([expect.stringContaining('second answer')]);
});

test('a held word is never dealt, and its row is not filled', () => {
  const held = 'mercury venus earth mars';
  for (const seed of SEEDS)
    expect(finish('Planets:', { held, seed }).categories[0].words.sort()).toEqual(
      split('jupiter neptune saturn uranus'),
    );
  expect(finish(': Mars', { held }).categories[0]).toEqual({ label: '', words: ['Mars', '', '', ''] });
});
