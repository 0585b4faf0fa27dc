import { BANDS, type Band } from '../band.ts';
import { addDays, hasEndedEverywhere } from '../calendar.ts';
import { LEVELS, type Level } from './rules.ts';

/** What is remembered of a finished game. */
export interface Result {
  player: string;
  puzzleId: string;
  won: boolean;
  band: Band | null;
  /** The level that it ended on. */
  level: Level;
  elapsedMs: number;
  /** The date of the daily, if it was one. */
  date: string | null;
  startedAt: number;
  /** The herrings that the player submitted. */
  bitten: string[];
}

export interface Streak {
  current: number;
  best: number;
}

export interface Stats {
  played: number;
  won: number;
  /** From 0 to 1. */
  winRate: number;
  /** Days in a row whose daily was won. */
  streak: Streak;
  /** Games of any kind won in a row. */
  run: Streak;
  levels: ({ level: Level } & Wins)[];
  bands: ({ band: Band; played: number } & Wins)[];
}

interface Wins {
  won: number;
  bestMs: number | null;
  medianMs: number | null;
}

export interface Crowd {
  players: number;
  solveRate: number;
  /** Among those who won. */
  medianMs: number | null;
  mostBitten: string | null;
}

/** A player's record, from their results in the order finished. `today` is their own date. */
export function statsOf(all: Result[], today: string): Stats {
  const results = firstOfEach(all, ({ puzzleId }) => puzzleId);
  const wins = results.filter(({ won }) => won);
  return {
    played: results.length,
    won: wins.length,
    winRate: wins.length / (results.length || 1),
    streak: dailyStreak(results, today),
    run: results.reduce((run, { won }) => extend(run, won ? run.current + 1 : 0), { current: 0, best: 0 }),
    levels: LEVELS.map((level) => ({ level, ...winsIn(results.filter((result) => result.level === level)) })),
    bands: BANDS.map((band) => {
      const played = results.filter((result) => result.band === band);
      return { band, played: played.length, ...winsIn(played) };
    }),
  };
}

function winsIn(results: Result[]): Wins {
  const times = results.filter(({ won }) => won).map(({ elapsedMs }) => elapsedMs);
  return { won: times.length, bestMs: sorted(times)[0] ?? null, medianMs: median(times) };
}

/** How a puzzle went for its players, from their results in the order finished. */
export function crowdOf(all: Result[]): Crowd {
  const results = firstOfEach(all, ({ player }) => player);
  const times = results.filter(({ won }) => won).map(({ elapsedMs }) => elapsedMs);
  const bites = new Map<string, number>();
  for (const word of results.flatMap(({ bitten }) => bitten)) bites.set(word, (bites.get(word) ?? 0) + 1);
  return {
    players: results.length,
    solveRate: times.length / (results.length || 1),
    medianMs: median(times),
    mostBitten: [...bites].sort((a, b) => b[1] - a[1])[0]?.[0] ?? null,
  };
}

/** A daily counts for its own date however late it ends, but one begun from the archive mends no streak. */
function dailyStreak(results: Result[], today: string): Streak {
  const dailies = results.flatMap(({ date, won, startedAt }) =>
    date && !hasEndedEverywhere(date, startedAt) ? [{ date, won }] : [],
  );
  let streak = { current: 0, best: 0 };
  let last = '';
  for (const { date, won } of dailies.sort((a, b) => (a.date < b.date ? -1 : 1))) {
    const carried = addDays(date, -1) === last ? streak.current : 0;
    streak = extend(streak, won ? carried + 1 : 0);
    last = date;
  }
  // Today's may still be to come.
  return last >= addDays(today, -1) ? streak : extend(streak, 0);
}

function extend({ best }: Streak, current: number): Streak {
  return { current, best: Math.max(best, current) };
}

/** A replay is played knowing the answer, so only the first result counts. */
export function firstOfEach<Kept extends Result>(results: Kept[], keyOf: (result: Kept) => string): Kept[] {
  const seen = new Set<string>();
  return results.filter((result) => !seen.has(keyOf(result)) && seen.add(keyOf(result)));
}

function median(values: number[]): number | null {
  const [order, middle] = [sorted(values), (values.length - 1) / 2];
  return values.length === 0 ? null : Math.round((order[Math.floor(middle)] + order[Math.ceil(middle)]) / 2);
}

function sorted(values: number[]): number[] {
  return values.toSorted((a, b) => a - b);
}
