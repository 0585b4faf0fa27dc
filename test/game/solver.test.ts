import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../game/solver.ts';
import { split } from '../support/puzzle.ts';

const WORDS = [...'abcdefghijklmnop'];
const REAL = ['abcd', 'efgh', 'ijkl'];
const solutions = (sets: string[], words = WORDS, rows = 3) =>
  solve(words, (word) => sets.flatMap((set, id) => (set.includes(word) ? { id } : [])), rows, Infinity).map(
    (groups) =>
      groups
        .map((group) => group.join(''))
        .sort()
        .join(' '),
  );

test('a false group that breaks two real ones is no second solution', () => {
  expect(solutions([...REAL, 'aemn'])).toEqual(['abcd efgh ijkl']);
});

test('a false group that leaves two real ones whole is', () => {
  expect(solutions([...REAL, 'amno'])).toEqual(['abcd efgh ijkl', 'amno efgh ijkl']);
});

test('a fifth word that fits gives five solutions', () => {
  expect(solutions(['abcdm', 'efgh', 'ijkl'])).toHaveLength(5);
});

test('two names for the same four words are one group', () => {
  expect(solutions([...REAL, 'dcba'])).toHaveLength(1);
});

test('it agrees with trying every pair of rows', () => {
  const words = split('a b c d e f g h i');
  const fours = Array.from({ length: 2 ** words.length }, (_, mask) =>
    words.filter((_, bit) => mask & (1 << bit)),
  ).filter(({ length }) => length === 4);
  fc.assert(
    fc.property(fc.array(fc.subarray(words, { minLength: 3, maxLength: 6 }), { maxLength: 6 }), (sets) => {
      const groups = fours.filter((four) => sets.some((set) => four.every((word) => set.includes(word))));
      const expected = groups.flatMap((a) =>
        groups
          .filter((b) => a[0] < b[0] && !a.some((word) => b.includes(word)))
          .map((b) => `${a.join('')} ${b.join('')}`),
      );
      expect(
        solutions(
          sets.map((set) => set.join('')),
          words,
          2,
        ).sort(),
      ).toEqual(expected.sort());
    }),
  );
});
