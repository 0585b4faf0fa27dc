// The expected figures are from NumPy, SciPy and gensim on the same vectors.
import { describe, expect, test } from 'vitest';
import {
  centre,
  compare,
  distanceTable,
  flatten,
  gameScore,
  geometricMedian,
  measureSpread,
  moversDistance,
  nearest,
  readPairs,
  reshape,
  rowOf,
  scorePairs,
  selectWords,
  toQuery,
} from '../../vectors/index.ts';
import { mapRows, rowsOf, sliceRows } from '../../vectors/vectors.ts';
import { tempFile } from '../support/folders.ts';
import { split } from '../support/puzzle.ts';
import { about, expectNear, parse, randomVectors, TINY } from '../support/vectors.ts';

describe('near', () => {
  const near = async (text: string, search = {}, options = {}) => {
    const { vector, known } = toQuery(text, TINY, options);
    return (await nearest(TINY, vector, { ...search, except: known })).map(({ word, similarity }) => [
      word,
      similarity,
    ]);
  };

  test('a word, an analogy and an average', async () => {
    expect(await near('king', { threshold: 0.5 })).toEqual([
      ['man', about(0.811194)],
      ['queen', about(0.694823)],
    ]);
    expect(await near('king - man + woman', { top: 1 })).toEqual([['queen', about(0.956736)]]);
    expect(await near('apple man', { top: 1 })).toEqual([['woman', about(0.40889)]]);
  });

  test('a very common word counts for little in a weighted average', async () => {
    const frequencyOf = (word: string) => (word === 'man' ? 0.5 : 0);
    expect((await near('apple man', { top: 1 }, { average: 'weighted', frequencyOf }))[0][0]).toBe('pear');
  });

  test('the geometric median', () => {
    expectNear(geometricMedian(rowsOf(TINY).slice(0, 5)), [0.327209, 0.430458, 0.448179], 4);
  });

  test('free text gives its phrases, and names unknown words', () => {
    expect(toQuery('a new king of new york!', TINY)).toMatchObject({
      known: ['new', 'king', 'new_york'],
      unknown: ['a', 'of'],
    });
    expect(() => toQuery('king - duke', TINY)).toThrow('no vector for: duke');
  });
});

test.each([
  ['cosine', 1.560275],
  ['euclidean', 1.75784],
  ['manhattan', 2.5],
  ['dot', -0.52],
  ['mahalanobis', 2.859283],
] as const)('%s distance', async (metric, expected) => {
  const spread = await measureSpread(() => [sliceRows(TINY, 0, 3), sliceRows(TINY, 3, 8)]);
  expect((await distanceTable(selectWords(TINY, ['king', 'apple']), metric, spread))[0][1]).toBeCloseTo(
    expected,
    5,
  );
});

test("word mover's distance", async () => {
  expect(await moversDistance(TINY, split('king king man apple'), split('queen pear'))).toBeCloseTo(
    0.918756,
    5,
  );
});

test('centring, PCA and whitening, up to the sign of an axis', async () => {
  expectNear(rowOf(centre(TINY), 0), [0.7, 0.73125, -0.15625]);
  expectNear(rowOf(await reshape(TINY, { pca: 2 }), 0).map(Math.abs), [0.98212, 0.145006]);
  expectNear(rowOf(await reshape(TINY, { whiten: true }), 0).map(Math.abs), [1.511969, 0.260174, 0.669032]);
  await expect(reshape(TINY, { pca: 4 })).rejects.toThrow(/4.*3|3.*4/);
});

test('Spearman, with ties, a header and a pair that is not covered', () => {
  const text =
    'Word 1,Word 2,Mean\nKing,queen,9\nman,woman,7\napple,pear,9\nking,apple,1\nman,pear,2\nnew,queen,2\nking,duke,8';
  expect(scorePairs(TINY, readPairs(tempFile('pairs.csv', text)))).toMatchObject({
    pairs: 7,
    covered: 6,
    spearman: about(0.971008),
  });
});

test('the game score is 1 for groups that stand apart, and chance for unknown words', () => {
  expect(gameScore(TINY, [['apple', 'pear']], TINY.words)).toEqual({ members: 2, covered: 2, score: 1 });
  expect(gameScore(TINY, [['plum', 'fig']], TINY.words).score).toBe(0.5);
});

test('compare gives overlaps and distances', async () => {
  const other = mapRows(TINY, ([x, y, z]) => [x, y, -3 * z]);
  other.values.set([-0.5, 0.3, 0.2]);
  const comparison = await compare(TINY, other, 3);
  expect(comparison.shifts.map(({ overlap }) => overlap)).toEqual([0.2, 0.2, 1, 0.2, 0.5, 0.5, 0.5, 1]);
  expect(comparison).toMatchObject({
    meanOverlap: about(0.5125),
    histogram: [0, 0, 3, 0, 0, 3, 0, 0, 0, 2],
    distance: { total: about(12.489966) },
  });
  expect((await compare(TINY, parse('king 1 2\nman 2 1'))).distance).toBeNull();
  await expect(compare(TINY, parse('zebra 1 2'))).rejects.toThrow('share no words');
});

test.each(['pca', 'umap'] as const)('a %s map keeps two clusters apart', async (method) => {
  const vectors = randomVectors(60, 8);
  for (let row = 0; row < 60; row++) vectors.values[row * 8] += row < 30 ? 3 : -3;
  const points = await flatten(vectors, method);
  const gaps = points.map(([x, y]) => Math.hypot(x - points[0][0], y - points[0][1]));
  expect(Math.max(...gaps.slice(0, 30))).toBeLessThan(Math.min(...gaps.slice(30)));
});
