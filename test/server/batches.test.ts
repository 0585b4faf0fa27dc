import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { inBatches } from '../../server/store/batches.ts';

test('calls in turns that follow each other are done together, and each gets its own answer', async () => {
  const batches = [];
  const double = inBatches(async (items: number[]) => {
    batches.push(items);
    return items.map((item) => 2 * item);
  });
  const answers = [];
  for (const item of [1, 2, 3]) {
    const turn = nextTurn();
    answers.push(double(item));
    await turn;
  }
  expect([await Promise.all(answers), await double(4)]).toEqual([[2, 4, 6], 8]);
  expect(batches).toEqual([[1, 2, 3], [4]]);
});

test('a batch that fails answers nobody', async () => {
  const write = inBatches(() => Promise.reject(new Error('full')));
  expect(await Promise.allSettled([write(1), write(2)])).toMatchObject(Array(2).fill({ status: 'rejected' }));
});
