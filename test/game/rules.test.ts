import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bittenIn, explain, hintsOf } from '../../game/play/reveal.ts';
import {
  elapsedMs,
  type Game,
  giveUp,
  isOver,
  LIVES,
  pause,
  RuleError,
  resume,
  startGame,
  stepDown,
  submit,
} from '../../game/play/rules.ts';
import { BOAT, FISH, HERRINGS, KEYS, missesOf, PUZZLE } from '../support/puzzle.ts';

const fresh = startGame(PUZZLE, 'normal', 1000);
const MISSES = missesOf(PUZZLE);
const play = (...submits: string[][][]) =>
  submits.reduce((game, rows) => submit(game, rows, 5000).game, fresh);

describe('submit', () => {
  test('judges each row', () => {
    const rows = [KEYS, MISSES[0], [...FISH.slice(0, 2), 'arrow', 'quiver']];
    expect(submit(fresh, rows, 0).verdicts).toEqual(['correct', 'one-away', 'wrong']);
  });

  test('costs one life however many rows are wrong, and still locks the right one', () => {
    expect(play([KEYS, MISSES[0], ['star', 'jelly', 'arrow', 'quiver']])).toMatchObject({
      livesLeft: 3,
      solved: [1],
    });
  });

  test('costs nothing for a row tried before, in any order', () => {
    expect(play([MISSES[0]], [MISSES[0].toReversed()]).livesLeft).toBe(3);
  });

  test('wins with three right rows, and stops the clock', () => {
    const game = play([FISH], [BOAT, KEYS]);
    expect(game).toMatchObject({ status: 'won', livesLeft: 4, solved: [2, 0, 1] });
    expect(elapsedMs(game, 99_000)).toBe(4000);
  });

  test('loses with the fourth miss', () => {
    expect(play(...MISSES.map((row) => [row]))).toMatchObject({ status: 'lost', livesLeft: 0 });
  });

  test('ignores letter case and outer spaces', () => {
    expect(submit(fresh, [BOAT.map((word) => ` ${word.toUpperCase()}`)], 0).verdicts).toEqual(['correct']);
  });

  test.each([
    ['row-count', fresh, []],
    ['row-count', fresh, [BOAT, KEYS, FISH, HERRINGS]],
    ['row-length', fresh, [BOAT.slice(1)]],
    ['unknown-word', fresh, [['constructor', ...BOAT.slice(1)]]],
    ['repeated-word', fresh, [['mast', ...BOAT.slice(1)]]],
    ['repeated-word', fresh, [BOAT, MISSES[0]]],
    ['locked-word', play([BOAT]), [MISSES[0]]],
    ['game-paused', pause(fresh, 0), [BOAT]],
    ['game-over', giveUp(fresh, 0), [BOAT]],
  ])('refuses: %s', (code, game, rows) => {
    expect(() => submit(game, rows, 0)).toThrow(expect.objectContaining({ code }));
  });
});

test('the clock stands still while paused', () => {
  const paused = pause(fresh, 3000);
  expect(elapsedMs(paused, 50_000)).toBe(2000);
  expect(elapsedMs(resume(pause(paused, 40_000), 50_000), 51_000)).toBe(3000);
  expect(elapsedMs(resume(fresh, 3000), 4000)).toBe(3000);
});

test('a level steps down but never up, and each shows more', () => {
  const hard = startGame(PUZZLE, 'hard', 0);
  expect(hintsOf(hard)).toEqual([]);
  expect(hintsOf(stepDown(hard, 'normal'))).toEqual([{ pin: 'keel' }, { pin: 'piano' }, { pin: 'star' }]);
  expect(hintsOf(stepDown(play([BOAT, KEYS]), 'easy'))).toEqual([{ pin: 'star', label: '___FISH' }]);
  expect(stepDown(hard, 'easy').startLevel).toBe('hard');
  expect(() => stepDown(fresh, 'hard')).toThrow(/only get easier/);
});

test('the result names the herrings bitten on, and explains each trap', () => {
  expect(bittenIn(play([MISSES[2]]))).toEqual(['arrow']);
  expect(explain(PUZZLE.traps[1], PUZZLE)).toBe(
    'ARROW and QUIVER made BOW and SWORD look like “Old weapons”.',
  );
});

describe('in any game', () => {
  const row = fc.oneof(
    fc.constantFrom(BOAT, KEYS, FISH, ...MISSES),
    fc.shuffledSubarray(PUZZLE.tiles, { minLength: 3, maxLength: 4 }),
  );
  const rows = fc.array(row, { minLength: 1, maxLength: 2 });
  const move = fc.oneof(
    { weight: 8, arbitrary: rows.map((typed) => (game: Game, now: number) => submit(game, typed, now).game) },
    { weight: 1, arbitrary: fc.constantFrom(pause, resume, resume, giveUp) },
  );
  const attempt = <T>(step: () => T) => {
    try {
      return step();
    } catch (error) {
      if (error instanceof RuleError) return undefined;
      throw error;
    }
  };

  test('lives fall one at a time, time never runs back, and the end is final', () => {
    fc.assert(
      fc.property(fc.array(move, { maxLength: 30, size: 'max' }), (moves) => {
        moves.reduce((before, step, turn) => {
          const [now, copy] = [1000 * (turn + 2), structuredClone(before)];
          const after = attempt(() => step(before, now)) ?? before;
          expect(before).toEqual(copy);
          expect([0, 1]).toContain(before.livesLeft - after.livesLeft);
          expect(elapsedMs(after, now)).toBe(elapsedMs(before, now));
          expect(after.status === 'won').toBe(new Set(after.solved).size === 3);
          if (after.livesLeft === 0) expect(after.status).toBe('lost');
          if (isOver(before)) expect(after).toBe(before);
          return after;
        }, fresh);
      }),
    );
  });

  test('the order of rows and words never matters, and a repeat is free', () => {
    fc.assert(
      fc.property(rows, (typed) => {
        const first = attempt(() => submit(fresh, typed, 0));
        fc.pre(first !== undefined);
        const reversed = typed.map((words) => words.toReversed()).reverse();
        const again = submit(first.game, reversed, 0);
        expect(again.verdicts.toReversed()).toEqual(first.verdicts);
        expect(again.game).toEqual(first.game);
        expect(first.game.livesLeft).toBeGreaterThanOrEqual(LIVES - 1);
      }),
    );
  });
});
