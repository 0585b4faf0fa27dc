import { expect, test } from 'vitest';
import { seededRandom, shuffled } from '../../game/random.ts';
import { centre, gameScore, rowOf, selectWords, train } from '../../vectors/index.ts';
import { meanOf, rowsOf } from '../../vectors/vectors.ts';
import { split } from '../support/puzzle.ts';
import { expectNear } from '../support/vectors.ts';

const TOPICS = ['oak elm ash fir yew', 'cod eel ray gar koi', 'red tan jet sky rose'].map(split);
const random = seededRandom('lists');
const LISTS = Array.from({ length: 600 }, (_, index) => shuffled(TOPICS[index % 3], random).slice(0, 3));
const SETTINGS = { size: 8, window: 'all', sample: 0 } as const;

test.each(['skipgram', 'cbow', 'ppmi'] as const)(
  '%s puts words that keep company together',
  async (method) => {
    const { vectors } = await train(LISTS, { ...SETTINGS, method });
    expect(gameScore(centre(vectors), TOPICS, TOPICS.flat()).score).toBe(1);
  },
);

test('the seed decides the vectors', async () => {
  const run = async (seed: number) => (await train(LISTS, { ...SETTINGS, seed })).vectors;
  expect(await run(1)).toEqual(await run(1));
  expect(await run(1)).not.toEqual(await run(2));
});

test('rare words are left out, and a list is the mean of its items', async () => {
  const { vectors, listVectors } = await train([['oak', 'cod', 'once'], ...LISTS], SETTINGS);
  expect(vectors.words.toSorted()).toEqual(TOPICS.flat().sort());
  expectNear(rowOf(listVectors(), 0), meanOf(rowsOf(selectWords(vectors, ['oak', 'cod'])), 8));
});

test('an empty corpus, or one of rare words, is refused', async () => {
  await expect(train([])).rejects.toThrow(/empty/);
  await expect(train([['one', 'two']])).rejects.toThrow(/min-count/);
});
