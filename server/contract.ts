/** The shapes of every request and answer. The browser client and the OpenAPI file both come from here. */
import { z } from 'zod';
import { BANDS } from '../game/band.ts';
import { LEVELS, STATUSES, VERDICTS } from '../game/play/rules.ts';

/** In characters. A longer word would not be legible on a phone's tile. */
export const LONGEST_WORD = 30;
export const LONGEST_LABEL = 60;
const LONGEST_NOTE = 200;

export const words = z.array(z.string());
export const level = z.enum(LEVELS);
export const band = z.enum(BANDS);
const date = z.iso.date('expected a date such as 2026-12-21');

/** One line of a player's own text. */
export const line = (longest: number): z.ZodString =>
  z
    .string()
    .trim()
    .max(longest, `it is longer than ${longest} characters`)
    .refine((text) => !/[\p{Cc}\p{Cs}\u2028\u2029]/u.test(text), 'it holds a control character');

export const startRequest = z.discriminatedUnion(
  'mode',
  [
    z.object({
      mode: z.literal('random'),
      band: band.optional().describe("If left out, it follows the player's results"),
      level: level.optional(),
    }),
    z.object({ mode: z.literal('daily'), date, level: level.optional() }),
    z.object({ mode: z.literal('puzzle'), puzzleId: z.string(), level: level.optional() }),
    z.object({
      mode: z.literal('list'),
      listId: z.string(),
      band: band.optional().describe("If left out, it follows the player's results in this list"),
      level: level.optional(),
    }),
    z.object({ mode: z.literal('room'), roomId: z.string(), level: level.optional() }),
  ],
  'expected "random", "daily", "puzzle", "list" or "room"',
);
export const submitRequest = z.object({ groups: z.array(z.array(z.string().max(LONGEST_NOTE))) });
export const levelRequest = z.object({ level });
export const flagRequest = z.object({
  label: z.string(),
  word: z.string().optional().describe('The one word at fault, if it is not the whole category'),
  note: line(LONGEST_NOTE).default(''),
});
export const statsQuery = z.object({
  today: date.optional().describe("The player's own date; UTC's if left out"),
});
export const claimRequest = z.object({ code: line(LONGEST_WORD) });

const byWord = z.record(z.string(), z.string());
export const group = z.object({
  label: z.string(),
  words,
  notes: byWord.optional().describe('What shows the wordplay in each word'),
});

export const gameView = z.object({
  id: z.string(),
  puzzleId: z.string(),
  date: date.nullable().describe('The date of the daily, if it is one'),
  title: z.string().nullable().describe('Of a made puzzle or a list, and otherwise null; it may be empty'),
  listId: z.string().nullable().describe('The list that the board was built around'),
  band: band.nullable().describe('Null for a made puzzle, and for one dealt before there were bands'),
  status: z.enum(STATUSES),
  level,
  startLevel: level,
  words: words.describe('All sixteen, in pond order; none while paused'),
  hints: z
    .array(z.object({ pin: z.string(), label: z.string().optional() }))
    .describe('For each unsolved category: a pin on normal, and its label too on easy'),
  guesses: z.array(z.object({ words, verdict: z.enum(VERDICTS) })),
  solved: z.array(group),
  livesLeft: z.int(),
  elapsedMs: z.int(),
  solution: z
    .object({
      categories: z.array(group),
      herrings: words,
      traps: z.array(z.object({ herrings: words, explanation: z.string() })),
      bitten: words.describe('The herrings that the player submitted'),
      listed: words.describe('The words of the list that are on this board'),
      definitions: byWord.describe('Of the words whose sense on this board is known'),
    })
    .optional()
    .describe('Only once the game is over, and in a room its round too'),
});
export const submitView = z.object({ results: z.array(z.enum(VERDICTS)), game: gameView });

const time = z.int().nullable();
const streak = z.object({ current: z.int(), best: z.int() });

export const crowdView = z.object({
  players: z.int(),
  solveRate: z.number(),
  medianMs: time,
  mostBitten: z.string().nullable(),
});
export const statsView = z.object({
  played: z.int(),
  won: z.int(),
  winRate: z.number(),
  streak: streak.describe('Days in a row whose daily was won'),
  run: streak.describe('Games won in a row'),
  levels: z.array(z.object({ level, won: z.int(), bestMs: time, medianMs: time })),
  bands: z.array(z.object({ band, played: z.int(), won: z.int(), bestMs: time, medianMs: time })),
});
export const archiveView = z.object({ dailies: z.array(z.object({ date, status: z.enum(STATUSES) })) });
export const codeView = z.object({ code: z.string(), expiresInMs: z.int() });
export const okView = z.object({ ok: z.literal(true) });
export const errorView = z.object({ error: z.object({ code: z.string(), message: z.string() }) });

export type StartRequest = z.infer<typeof startRequest>;
export type FlagRequest = z.infer<typeof flagRequest>;
export type GameView = z.infer<typeof gameView>;
export type SubmitView = z.infer<typeof submitView>;
export type CrowdView = z.infer<typeof crowdView>;
export type StatsView = z.infer<typeof statsView>;
export type ArchiveView = z.infer<typeof archiveView>;
export type CodeView = z.infer<typeof codeView>;
export type ErrorView = z.infer<typeof errorView>;
