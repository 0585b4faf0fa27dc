import { randomUUID } from 'node:crypto';
import { type Band, bandOfDay } from '../game/band.ts';
import { type Board, layOut } from '../game/board.ts';
import { addDays, daysBetween, hasBegunSomewhere } from '../game/calendar.ts';
import { deal, type Order } from '../game/deal/dealer.ts';
import { FRESH_GAMES, seenIn } from '../game/deal/history.ts';
import { LIST_GAMES } from '../game/deal/wanted.ts';
import { nextBand } from '../game/play/ladder.ts';
import { startGame } from '../game/play/rules.ts';
import { type Random, seededRandom } from '../game/random.ts';
import type { StartRequest } from './contract.ts';
import { isId, newId } from './ids.ts';
import { deckOf, findList } from './lists/find.ts';
import type { Player } from './player.ts';
import { Refusal } from './refusal.ts';
import type { Services } from './services.ts';
import type { GameRecord } from './store/games.ts';
import type { PastGame } from './store/history.ts';
import type { PuzzleRecord } from './store/puzzles.ts';

type SoloRequest = Exclude<StartRequest, { mode: 'room' }>;

/** No label is on two dailies within this many days of each other. */
const FRESH_DAYS = 90;

/** The archive has to start somewhere, since each of its dates is stored once it is asked for. */
export const FIRST_DAILY = '2000-01-01';

/** Starts a game, or resumes the player's game of a daily. */
export async function start(
  services: Services,
  player: Player,
  request: SoloRequest,
  isRush: boolean,
): Promise<{ record: GameRecord; isNew: boolean }> {
  const { games } = services.store;
  const {
    id: puzzleId,
    puzzle,
    date,
    title,
    maker,
    listId,
  } = await choosePuzzle(services, player, request, isRush);
  const now = services.now();
  const game = startGame(puzzle, request.level ?? 'normal', now);
  const record = {
    id: newId(now),
    player: player.id,
    puzzleId,
    date,
    title,
    listId,
    counts: maker !== player.id,
    mode: request.mode,
    game,
    revision: 0,
  };
  if (await games.add(record, now)) return { record, isNew: true };

  const resumed = request.mode === 'daily' && (await games.findDaily(request.date, player.id));
  if (resumed) return { record: resumed, isNew: false };
  // The player has had this daily, and has come to it again by a link.
  const replay = { ...record, date: null };
  await games.add(replay, now);
  return { record: replay, isNew: true };
}

/** Lays out a board by a seed that no player can know, since the order of tiles would give it away. */
export function newPuzzle(dealOne: (random: Random) => Board, now: number): PuzzleRecord {
  const random = seededRandom(randomUUID());
  return { id: newId(now), puzzle: layOut(dealOne(random), random), date: null, title: null, maker: null };
}

/** The puzzle that a link names. */
export async function findShared({ store }: Services, id: string): Promise<PuzzleRecord> {
  if (isId(id) && (await store.rounds.isRunning(id)))
    throw new Refusal(
      409,
      'round-in-play',
      'A room is playing this board. Its link works once the round is over.',
    );
  const shared = isId(id) && (await store.puzzles.find(id));
  if (!shared)
    throw new Refusal(404, 'no-such-puzzle', 'There is no such puzzle. Check that the link is whole.');
  return shared;
}

async function choosePuzzle(
  services: Services,
  player: Player,
  request: SoloRequest,
  isRush: boolean,
): Promise<PuzzleRecord> {
  const { store, data, now } = services;
  if (request.mode === 'daily') return daily(services, request.date);
  if (request.mode === 'random') {
    const most = data.deck().list ? LIST_GAMES : FRESH_GAMES;
    const order = orderFor(player.isNew ? [] : await store.history.ofPlayer(player.id, most), request.band);
    return newPuzzle((random) => data.stock(random, order, isRush), now());
  }
  if (request.mode === 'list') {
    const list = await findList(services, request.listId);
    const deck = await deckOf(services, list);
    const order = orderFor(await store.history.inList(player.id, list.id, LIST_GAMES), request.band);
    return { ...newPuzzle((random) => deal(deck, random, order), now()), title: list.title, listId: list.id };
  }
  return findShared(services, request.puzzleId);
}

function orderFor(history: PastGame[], band: Band | undefined): Order {
  return { band: band ?? nextBand(history.filter(({ isOwn }) => isOwn)), history };
}

function daily({ store, data, now }: Services, date: string): Promise<PuzzleRecord> {
  if (!hasBegunSomewhere(date, now()))
    throw new Refusal(400, 'future-date', `${date} has not begun anywhere yet.`);
  if (date < FIRST_DAILY) throw new Refusal(400, 'before-archive', `The archive starts on ${FIRST_DAILY}.`);

  const create = (others: PuzzleRecord[]): PuzzleRecord => {
    const distance = (other: PuzzleRecord): number => daysBetween(date, other.date ?? date);
    const nearestFirst = others.toSorted((a, b) => distance(a) - distance(b));
    const order = {
      band: bandOfDay(date),
      history: nearestFirst.map(({ puzzle }) => seenIn(puzzle)),
      best: true,
    };
    return { ...newPuzzle((random) => deal(data.deck(), random, order), now()), date };
  };
  // The archive is dealt in any order, so the days after a date matter as much as those before.
  return store.puzzles.daily(date, [addDays(date, -FRESH_DAYS), addDays(date, FRESH_DAYS)], create, now());
}
