/** The shapes of the requests and answers that are about rooms. */
import { z } from 'zod';
import { STATUSES } from '../../game/play/rules.ts';
import { band, group, level, line, words } from '../contract.ts';
import { LONGEST_NAME } from './limits.ts';

const source = z.object({
  band: band.optional().describe('Gentle if left out'),
  listId: z.string().optional().describe('The list that boards are built around'),
  puzzleId: z.string().optional().describe('A puzzle for one round, after which boards are dealt'),
  level: level.optional().describe('The help that everyone starts with; normal if left out'),
});
const round = z.int32().min(1).optional();

export const roomRequest = source;
export const nextRequest = z.object({
  round: round.describe('The number of the round to start. If it has begun, nothing changes'),
  source: source.optional().describe('What to play from this round on, if not the same as before'),
});
export const endRequest = z.object({
  round: round.describe('The number of the round to end. If it is not running, nothing changes'),
});
export const joinRequest = z.object({
  name: line(LONGEST_NAME).refine((name) => /[^\s\p{M}\p{DI}\u2800]/u.test(name), 'it is empty'),
});
export const memberRequest = z.object({ id: z.int32().describe("A player's id in this room") });

const named = z.object({ id: z.int(), name: z.string() });
const heading = z.object({
  roomId: z.string(),
  path: z.string(),
  title: z.string().describe('Of its list or made puzzle, or else empty'),
  round: z.int().describe('0 until the first begins'),
});

const playerView = named.extend({
  status: z.enum(['waiting', ...STATUSES]).describe('In this round; waiting until they open its board'),
  solved: z.int(),
  livesLeft: z.int(),
  points: z.int().describe('In this round'),
  total: z.int(),
});
const revealView = z.object({
  categories: z.array(group.extend({ finders: z.int() })),
  herrings: z.array(z.object({ word: z.string(), biters: words.describe('Names') })),
  explanations: words,
});
export const roomView = heading.extend({
  phase: z.enum(['lobby', 'playing', 'over']),
  players: z.array(playerView).describe('Highest total first; of two that are level, the quicker'),
  reveal: revealView.optional().describe('Only once the round is over'),
  you: named.extend({ isRemoved: z.boolean() }).nullable().describe('Null until the caller joins'),
  hosting: z
    .object({ source, removed: z.array(named) })
    .optional()
    .describe('Only for the host'),
});
export const roomsView = z.object({ rooms: z.array(heading.extend({ changedAt: z.iso.datetime() })) });
export const boardView = z.object({ round: z.int(), words: words.describe('None before the first round') });

export type Source = z.infer<typeof source>;
export type NextRequest = z.infer<typeof nextRequest>;
export type PlayerView = z.infer<typeof playerView>;
export type RevealView = z.infer<typeof revealView>;
export type RoomView = z.infer<typeof roomView>;
export type RoomsView = z.infer<typeof roomsView>;
export type BoardView = z.infer<typeof boardView>;
