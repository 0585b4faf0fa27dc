import { expect, test } from 'vitest';
import { createDeck } from '../../game/deck.ts';
import { advise } from '../../game/make/advice.ts';
import { category, split } from '../support/puzzle.ts';

const categories = [
  category('Trees', 'kinds', 'oak elm birch maple palm', 'ash'),
  category('Parts of the hand', 'parts', 'palm thumb knuckle nail wrist'),
];
const deck = createDeck(categories, { listed: categories.flatMap(({ words }) => words) });
const neighboursOf = (word: string) => (word === 'tuba' ? [{ word: 'bugle', score: 0.8 }] : []);
const adviceOn = (rows: string[], herrings = '', label = '') =>
  advise(
    { categories: rows.map((words) => ({ label, words: split(words) })), herrings: split(herrings) },
    deck,
    neighboursOf,
  );

test('members come from a label, from known words, or from the vectors', () => {
  expect(adviceOn([''], '', 'trees').members).toEqual([split('oak elm birch maple palm')]);
  expect(adviceOn(['Oak elm', 'tuba']).members).toEqual([split('birch maple palm'), ['bugle']]);
});

test('herrings start a false group with a word of the sketch', () => {
  expect(adviceOn(['palm thumb knuckle nail']).herrings[0]).toEqual({
    word: 'oak',
    reason: 'Trees, with palm',
  });
});

test('it warns of a repeat, and of a word that fits two rows', () => {
  expect(adviceOn(['tuba'], 'TUBA').warnings).toEqual(['TUBA is on the board twice.']);
  expect(adviceOn(['oak elm birch maple', 'ash soot']).warnings).toEqual(['ASH also fits category 1.']);
});

test('it warns of a second solution, and only then', () => {
  const rows = ['palm thumb knuckle nail', 'a b c d', 'e f g h'];
  expect(adviceOn(rows, 'oak elm birch x').warnings).toEqual([
    'There is a second solution: PALM, OAK, ELM, BIRCH make “Trees”.',
  ]);
  expect(adviceOn(rows, 'oak elm y x').warnings).toEqual([]);
});
