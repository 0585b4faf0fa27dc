import { expect, test } from 'vitest';
import { areTwins } from '../../game/word-forms.ts';
import { split } from '../support/puzzle.ts';

test.each(
  split(
    'cosy/cozy large/larger colour/color centre/center knife/knives run/running mouse/mice berry/berries grey/gray bake/baking marvelous/marvellous',
  ),
)('%s are one word', (pair) => {
  const [a, b] = pair.split('/');
  expect([areTwins(a, b), areTwins(b, a)]).toEqual([true, true]);
});

test.each(split('bed/bee car/card ash/as star/start four/for'))('%s are two', (pair) => {
  const [a, b] = pair.split('/');
  expect(areTwins(a, b)).toBe(false);
});
