import { describe, expect, test } from 'vitest';
import { addDays, hasBegunSomewhere } from '../../game/calendar.ts';
import { crowdOf, type Result, statsOf } from '../../game/play/stats.ts';

const result = (puzzleId: string, more: Partial<Result> = {}): Result => ({
  player: 'ann',
  puzzleId,
  won: true,
  level: 'normal',
  elapsedMs: 1000,
  date: null,
  startedAt: 0,
  bitten: [],
  ...more,
});
const daily = (date: string, more: Partial<Result> = {}) =>
  result(date, { date, startedAt: Date.parse(`${date}T12:00Z`), ...more });

test('a record has the win rate, runs, and times by level', () => {
  const results = [
    result('a', { elapsedMs: 9000 }),
    result('b', { elapsedMs: 3000 }),
    result('c', { won: false }),
    result('d', { level: 'hard' }),
  ];
  expect(statsOf(results, '2026-12-21')).toMatchObject({
    played: 4,
    winRate: 0.75,
    run: { current: 1, best: 2 },
    levels: [
      { level: 'easy', won: 0, bestMs: null, medianMs: null },
      { level: 'normal', won: 2, bestMs: 3000, medianMs: 6000 },
      { level: 'hard', won: 1, bestMs: 1000, medianMs: 1000 },
    ],
  });
});

test('a replay does not count', () => {
  expect(statsOf([result('a', { won: false }), result('a')], '2026-12-21')).toMatchObject({
    played: 1,
    won: 0,
  });
});

describe('the daily streak', () => {
  const streak = (today: string, ...results: Result[]) => statsOf(results, today).streak;

  test.each(['2026-03-07', '2026-03-28', '2026-10-24', '2026-10-31', '2026-12-30', '2028-02-28'])(
    'runs over clock changes and month ends, from %s',
    (first) => {
      const dates = [0, 1, 2].map((days) => addDays(first, days));
      expect(streak(dates[2], ...dates.map((date) => daily(date)))).toEqual({ current: 3, best: 3 });
    },
  );

  test('lasts while today is unplayed, and ends with a missed day', () => {
    expect(streak('2026-12-21', daily('2026-12-20')).current).toBe(1);
    expect(streak('2026-12-22', daily('2026-12-20'))).toEqual({ current: 0, best: 1 });
  });

  test('ends with a loss', () => {
    expect(streak('2026-12-21', daily('2026-12-20'), daily('2026-12-21', { won: false }))).toEqual({
      current: 0,
      best: 1,
    });
  });

  test('is not mended from the archive', () => {
    const late = daily('2026-12-19', { startedAt: Date.parse('2026-12-21T12:00Z') });
    expect(streak('2026-12-20', daily('2026-12-18'), daily('2026-12-20'), late).best).toBe(1);
  });
});

test('a date begins when it reaches Kiribati', () => {
  expect(hasBegunSomewhere('2026-12-22', Date.parse('2026-12-21T09:59:59Z'))).toBe(false);
  expect(hasBegunSomewhere('2026-12-22', Date.parse('2026-12-21T10:00:00Z'))).toBe(true);
});

test('the crowd counts each player once', () => {
  const results = [
    result('a', { won: false, bitten: ['cello', 'arrow'] }),
    result('a', { bitten: ['cello'] }),
    result('a', { player: 'bo', elapsedMs: 7000, bitten: ['arrow'] }),
  ];
  expect(crowdOf(results)).toEqual({ players: 2, solveRate: 0.5, medianMs: 7000, mostBitten: 'arrow' });
});
