import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  cosine,
  findNeighbours,
  fromRows,
  matrixRows,
  neighboursOf,
  normalise,
  rowOf,
  type Vectors,
} from '../../vectors/index.ts';
import { expectNear, randomVectors } from '../support/vectors.ts';

const plainRow = (vectors: Vectors, row: number) =>
  vectors.words.map((_, other) => cosine(rowOf(vectors, row), rowOf(vectors, other)));

/** Scores are compared, not indexes, since words within a rounding error of each other may swap. */
async function expectExact(vectors: Vectors, most: number, threads?: number) {
  const neighbours = await findNeighbours(vectors, most, { threads });
  let error = 0;
  vectors.words.forEach((_, row) => {
    const all = plainRow(vectors, row);
    const best = all
      .filter((_, other) => other !== row)
      .sort((a, b) => b - a)
      .slice(0, most);
    const found = neighboursOf(neighbours, row);
    if (new Set([row, ...found.map(({ index }) => index)]).size !== best.length + 1) error = Infinity;
    found.forEach(({ index, score }, rank) => {
      error = Math.max(error, Math.abs(score - best[rank]), Math.abs(score - all[index]));
    });
  });
  expect(error).toBeLessThan(1e-6);
}

test('the kernel agrees with a plain loop at any size', async () => {
  const size = (max: number) => fc.integer({ min: 1, max });
  await fc.assert(
    fc.asyncProperty(size(70), size(40), size(80), (count, dimensions, most) =>
      expectExact(randomVectors(count, dimensions), most),
    ),
  );
});

test('and over many tiles, with threads', () => expectExact(randomVectors(1501, 100), 32, 3));

test('and where all vectors are nearly the same', async () => {
  const vectors = randomVectors(400, 64);
  await expectExact({ ...vectors, values: vectors.values.map((value) => 1 + value / 50) }, 10);
});

test('and where more words are level than a shortlist holds', async () => {
  const kinds = randomVectors(3, 16);
  const words = Array.from({ length: 600 }, (_, row) => `w${row}`);
  const copies = fromRows(
    words,
    words.map((_, row) => rowOf(kinds, row % 3)),
  );
  await expectExact(copies, 4);
  expect([...(await findNeighbours(copies, 4)).indexes.slice(-4)]).toEqual([2, 5, 8, 11]);
});

test('threads do not change a bit of the result', async () => {
  const vectors = randomVectors(3000, 20);
  expect(await findNeighbours(vectors, 8, { threads: 4 })).toEqual(
    await findNeighbours(vectors, 8, { threads: 1 }),
  );
});

test('ties go to the earlier word', async () => {
  const same = fromRows([...'abcd'], Array(4).fill([1, 2]));
  expect([...(await findNeighbours(same, 2)).indexes]).toEqual([1, 2, 0, 2, 0, 1, 0, 1]);
});

test('the whole matrix agrees with a plain loop', () => {
  const vectors = randomVectors(37, 13);
  expectNear(
    Array.from(matrixRows(normalise(vectors)), (row) => [...row]).flat(),
    vectors.words.flatMap((_, row) => plainRow(vectors, row)),
  );
});
