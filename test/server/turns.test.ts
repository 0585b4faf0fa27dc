import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { inTurns } from '../../server/turns.ts';

test('requests that come together are started in order, one a turn', async () => {
  const started = [];
  const listener = inTurns((request) => started.push(request));
  for (const request of 'abc') listener(request, undefined);
  for (const expected of ['a', 'ab', 'abc']) {
    await nextTurn();
    expect(started.join('')).toBe(expected);
  }
});
