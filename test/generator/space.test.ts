import { expect, test } from 'vitest';
import { createSpace } from '../../generator/space.ts';
import { findNeighbours, fromRows } from '../../vectors/index.ts';

test('a nearness is a cosine over the root mean square of all cosines', async () => {
  const rows = [
    [1, 0],
    [0.6, 0.8],
    [0, 1],
  ].map((row) => Float32Array.from(row));
  const unit = fromRows(['east', 'between', 'north'], rows, 2);
  const space = createSpace(unit, await findNeighbours(unit, 2));
  expect(space.nearness('east', 'between')).toBeCloseTo(0.6 / Math.sqrt((0.6 ** 2 + 0.8 ** 2) / 3), 5);
});
