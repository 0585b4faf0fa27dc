import { foldWord, GROUP_SIZE, type Puzzle, plainWord } from '../board.ts';

export const LIVES = 4;

/** Easiest first. */
export const LEVELS = ['easy', 'normal', 'hard'] as const;
export type Level = (typeof LEVELS)[number];

export const STATUSES = ['playing', 'paused', 'won', 'lost'] as const;
export type Status = (typeof STATUSES)[number];

export const VERDICTS = ['correct', 'one-away', 'wrong'] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Guess {
  words: string[];
  verdict: Verdict;
}

/** Everything that moves change. A move returns a new game; `now` is always in epoch milliseconds. */
export interface Game {
  puzzle: Puzzle;
  status: Status;
  level: Level;
  startLevel: Level;
  livesLeft: number;
  /** Each different row tried, in order. */
  guesses: Guess[];
  /** Indexes of the categories found, in the order found. */
  solved: number[];
  /** Time played before `runningSince`, which is null while the clock is stopped. */
  bankedMs: number;
  runningSince: number | null;
}

export type BrokenRule =
  | 'game-over'
  | 'game-paused'
  | 'row-count'
  | 'row-length'
  | 'unknown-word'
  | 'repeated-word'
  | 'locked-word'
  | 'level-up';

/** A move that the rules refuse. It costs nothing. */
export class RuleError extends Error {
  readonly code: BrokenRule;

  constructor(code: BrokenRule, message: string) {
    super(message);
    this.code = code;
  }
}

export function startGame(puzzle: Puzzle, level: Level, now: number): Game {
  return {
    puzzle,
    status: 'playing',
    level,
    startLevel: level,
    livesLeft: LIVES,
    guesses: [],
    solved: [],
    bankedMs: 0,
    runningSince: now,
  };
}

export function isOver(game: Pick<Game, 'status'>): boolean {
  return game.status === 'won' || game.status === 'lost';
}

/** The words of the rows that are solved. */
export function lockedWords({ puzzle, solved }: Game): string[] {
  return solved.flatMap((index) => puzzle.categories[index].words);
}

export function elapsedMs(game: Game, now: number): number {
  return game.bankedMs + Math.max(0, now - (game.runningSince ?? now));
}

/** Checks rows. However many are wrong they cost one life, and none if all were tried before. */
export function submit(game: Game, typed: string[][], now: number): { game: Game; verdicts: Verdict[] } {
  refuseIfOver(game);
  if (game.status === 'paused') throw new RuleError('game-paused', 'The game is paused. Resume it first.');

  const guesses = readRows(game, typed).map((words) => ({ words, verdict: judge(game.puzzle, words) }));
  const fresh = guesses.filter(({ words }) => !game.guesses.some((old) => sameWords(old.words, words)));
  const found = fresh.map(({ words }) => categoryIndex(game.puzzle, words)).filter((index) => index >= 0);
  const next: Game = {
    ...game,
    guesses: [...game.guesses, ...fresh],
    solved: [...game.solved, ...found],
    livesLeft: game.livesLeft - (found.length < fresh.length ? 1 : 0),
  };
  return { game: settle(next, now), verdicts: guesses.map(({ verdict }) => verdict) };
}

export function giveUp(game: Game, now: number): Game {
  refuseIfOver(game);
  return stopClock(game, 'lost', now);
}

export function pause(game: Game, now: number): Game {
  refuseIfOver(game);
  return stopClock(game, 'paused', now);
}

export function resume(game: Game, now: number): Game {
  refuseIfOver(game);
  return { ...game, status: 'playing', runningSince: game.runningSince ?? now };
}

export function stepDown(game: Game, level: Level): Game {
  refuseIfOver(game);
  if (LEVELS.indexOf(level) > LEVELS.indexOf(game.level)) {
    throw new RuleError('level-up', `A game can only get easier, and this one is already ${game.level}.`);
  }
  return { ...game, level };
}

function refuseIfOver(game: Game): void {
  if (isOver(game)) throw new RuleError('game-over', `This game is over: it was ${game.status}.`);
}

function settle(game: Game, now: number): Game {
  if (game.solved.length === game.puzzle.categories.length) return stopClock(game, 'won', now);
  return game.livesLeft === 0 ? stopClock(game, 'lost', now) : game;
}

function stopClock(game: Game, status: Status, now: number): Game {
  return { ...game, status, bankedMs: elapsedMs(game, now), runningSince: null };
}

/** Turns typed rows into rows of the puzzle's own tiles, or says what is wrong with them. */
function readRows(game: Game, typed: string[][]): string[][] {
  const { puzzle } = game;
  const most = puzzle.categories.length;
  if (typed.length < 1 || typed.length > most) {
    throw new RuleError('row-count', `Submit 1 to ${most} rows, not ${typed.length}.`);
  }
  const locked = lockedWords(game);
  const used = new Set<string>();

  return typed.map((row) => {
    if (row.length !== GROUP_SIZE) {
      throw new RuleError('row-length', `A row needs ${GROUP_SIZE} words, not ${row.length}.`);
    }
    const words = row.map((word) => {
      const tile = tileFor(word, puzzle);
      if (used.has(tile)) throw new RuleError('repeated-word', `"${tile}" is used twice.`);
      used.add(tile);
      return tile;
    });
    // A locked row may be sent again whole, so that a repeated submit gets the same answer.
    const taken = words.find((word) => locked.includes(word));
    if (taken !== undefined && categoryIndex(puzzle, words) < 0) {
      throw new RuleError('locked-word', `"${taken}" is already in a solved row.`);
    }
    return words;
  });
}

/** Letter case counts only where it is all that tells two tiles apart. */
function tileFor(word: string, { tiles }: Puzzle): string {
  if (tiles.includes(word)) return word;
  const alike = tiles.filter((tile) => foldWord(tile) === foldWord(word));
  const tile = alike.length === 1 ? alike[0] : alike.find((other) => plainWord(other) === plainWord(word));
  if (tile !== undefined) return tile;
  const fault = alike.length === 0 ? 'is not on this board' : `could be "${alike.join('" or "')}"`;
  throw new RuleError('unknown-word', `"${word}" ${fault}.`);
}

export function judge(puzzle: { categories: { words: string[] }[] }, words: string[]): Verdict {
  const best = Math.max(...puzzle.categories.map((group) => countShared(group.words, words)));
  if (best === GROUP_SIZE) return 'correct';
  return best === GROUP_SIZE - 1 ? 'one-away' : 'wrong';
}

function categoryIndex(puzzle: Puzzle, words: string[]): number {
  return puzzle.categories.findIndex((group) => sameWords(group.words, words));
}

function sameWords(a: string[], b: string[]): boolean {
  return countShared(a, b) === GROUP_SIZE;
}

function countShared(a: string[], b: string[]): number {
  return a.filter((word) => b.includes(word)).length;
}
