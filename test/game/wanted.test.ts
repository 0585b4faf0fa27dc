import { expect, test } from 'vitest';
import { progressOf, wantedFirst } from '../../game/deal/wanted.ts';
import { missedIn } from '../../game/play/reveal.ts';
import { giveUp, startGame, submit } from '../../game/play/rules.ts';
import { seededRandom } from '../../game/random.ts';
import { PUZZLE, split } from '../support/puzzle.ts';

const game = (met: string, strays = '', missed = '') => ({
  band: null,
  labels: [],
  decoys: [],
  shapes: '',
  met: split(met),
  strays: split(strays),
  missed: split(missed),
});
const WORDS = split('a b c d e lone');
const orderAfter = (...history) =>
  wantedFirst(WORDS, (word) => word !== 'lone', history, seededRandom('')).join(' ');

test('one missed word comes first, then the unmet, the other missed, and the longest unseen', () => {
  expect(orderAfter(game('a'), game('b', '', 'b'), game('c', '', 'c'), game('', 'lone'), game('d'))).toBe(
    'c e b d lone a',
  );
});

test('a word got right since is no longer missed, and a herring that has a group is still to be met', () => {
  expect(orderAfter(game('a', 'e'), game('b'), game('c'), game('d'), game('a', 'lone', 'a'))).toBe(
    'e lone d c b a',
  );
});

test('progress counts the listed words seen anywhere on a board', () => {
  expect(progressOf(WORDS, [game('a gone', 'lone'), game('a b')])).toEqual({ met: 3, total: 6 });
});

test('a word is missed if its group was not found, or if it was put among strangers', () => {
  const [first, second] = PUZZLE.categories.map(({ words }) => words);
  const [bitten, left] = PUZZLE.herrings;
  const started = startGame({ ...PUZZLE, listed: [first[0], second[0], bitten, left] }, 'hard', 0);
  const played = [[...first.slice(0, 3), bitten], first].reduce(
    (now, row) => submit(now, [row], 0).game,
    started,
  );
  expect(missedIn(played)).toEqual([]);
  expect(missedIn(giveUp(played, 0))).toEqual([second[0], bitten]);
});
