import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromAngles, fromCube, fromRows, rowOf, sampleWords, toAngles, toCube } from '../../vectors/index.ts';
import { toUnit } from '../../vectors/vectors.ts';
import { kipper, kipperJson } from '../support/command.ts';
import { tempFolder } from '../support/folders.ts';
import { split } from '../support/puzzle.ts';
import { about, expectNear, GLOVE, randomVectors } from '../support/vectors.ts';

test('angles are spherical coordinates, and axes past the last stay at zero', () => {
  expectNear(fromAngles([60, 30], 3), [0.5, 0.75, Math.sqrt(3) / 4]);
  expectNear(fromAngles([270], 4), [0, -1, 0, 0]);
  expect(toAngles(Float32Array.of(0, 0, -2))).toEqual([90, 270]);
});

test('a cube coordinate is a share of the normal distribution', () => {
  expectNear(fromCube([0.975, 0.5, 0.001], 4), [1.959964, 0, -3.090232, 0]);
  expect([...fromCube([0, 1], 2)].every(Number.isFinite)).toBe(true);
});

test('any vector comes back from its position', () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 60 }), (dimensions) => {
      const vector = randomVectors(1, dimensions).values;
      expectNear(fromAngles(toAngles(vector), dimensions), toUnit(vector));
      expectNear(fromCube(toCube(vector), dimensions), vector, 4);
    }),
  );
});

test('a sample finds small clusters as well as large, and says how large each is', async () => {
  const sizes = [300, 100, 30, 10, 5, 3];
  const clusters = sizes.flatMap((size, cluster) => Array(size).fill(cluster));
  const noise = randomVectors(clusters.length, 6);
  const vectors = fromRows(
    clusters.map((cluster, row) => `${cluster}:${row}`),
    clusters.map((cluster, row) => rowOf(noise, row).map((value, axis) => value / 5 + +(axis === cluster))),
  );
  const sample = await sampleWords(vectors, sizes.length);
  expect(sample.map(({ size }) => size)).toEqual(sizes);
  expect(
    sample.map(({ word, examples }) => [...new Set([word, ...examples].map(([first]) => first))]),
  ).toEqual(sizes.map((_, cluster) => [`${cluster}`]));
});

const cwd = () =>
  tempFolder({ 'v.txt': GLOVE, 'list.txt': 'king\napple\npear\nkipper', 'none.txt': 'kipper' });
const json = (line: string) => kipperJson(['vectors', ...split(line)], { cwd: cwd() });

test.each(['angles', 'cube'])("at finds a word at the word's own --%s", async (form) => {
  const position = await json('at v.txt --word pear');
  expect(await json(`at v.txt --${form} ${position[form]} --top 1`)).toEqual({
    matches: [{ word: 'pear', similarity: about(1) }],
  });
});

test("sample keeps to a list's words, and names those with no vector", async () => {
  expect(await json('sample v.txt --words list.txt --count 2')).toMatchObject({
    count: 3,
    unknown: ['kipper'],
    sample: [{ size: 2 }, { word: 'king', size: 1 }],
  });
});

test.each([
  ['at v.txt', /Give a position/],
  ['at v.txt --angles 1,2,3', /at most 2 angles, not 3/],
  ['at v.txt --angles 1,,2', /must be numbers/],
  ['at v.txt --cube 0.2,1.5', /from 0 to 1, not 1.5/],
  ['at v.txt --cube 0.5', /centre of the cube/],
  ['at v.txt --cube 0.1,0.1,0.1,0.1', /has 3 dimensions/],
  ['sample v.txt --words none.txt', /no vector for any word of none.txt/],
])('%s is refused', async (line, cause) => {
  expect((await kipper(['vectors', ...split(line)], { cwd: cwd() })).stderr).toMatch(cause);
});
