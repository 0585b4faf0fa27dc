import { deal } from '../../game/deal/dealer.ts';
import { FRESH_GAMES } from '../../game/deal/history.ts';
import { newId } from '../ids.ts';
import { deckOf, findList } from '../lists/find.ts';
import { Refusal } from '../refusal.ts';
import type { Services } from '../services.ts';
import { findShared, newPuzzle } from '../start-game.ts';
import type { PuzzleRecord } from '../store/puzzles.ts';
import type { RoomRecord } from '../store/rooms.ts';
import type { Round } from '../store/rounds.ts';
import type { NextRequest, Source } from './contract.ts';
import { MOST_ROOMS, MOST_ROUNDS } from './limits.ts';
import { gamesOf, scoreOf } from './scores.ts';

/** A second tap comes well within this. A host who dislikes a board takes longer to see that. */
const DOUBLE_TAP_MS = 2000;

/** Gives the new room's id. */
export async function openRoom(
  services: Services,
  host: string,
  source: Source,
  key?: string,
): Promise<string> {
  const [title, now] = [await titleOf(services, source), services.now()];
  const id = await services.store.rooms.add(
    { id: newId(now), host, source, title, changedAt: now },
    key,
    MOST_ROOMS,
  );
  if (id) return id;
  throw new Refusal(
    409,
    'too-many-rooms',
    `You have ${MOST_ROOMS} rooms, which is the most. Close one first.`,
  );
}

/** Starts the next round, and ends any that is still running. */
export async function startRound(
  services: Services,
  room: RoomRecord,
  request: NextRequest,
  key?: string,
): Promise<void> {
  const { round: number = room.round + 1, source = room.source } = request;
  if (number <= room.round) return;
  if (request.round === undefined && (await isRepeat(services, room, key))) return;
  if (number > room.round + 1)
    throw new Refusal(409, 'wrong-round', `The next round is ${room.round + 1}, not ${number}.`);
  if (number > MOST_ROUNDS)
    throw new Refusal(409, 'too-many-rounds', `A room has at most ${MOST_ROUNDS} rounds. Open a new one.`);

  // The board comes first, so that a refusal leaves the running round as it was.
  const title = await titleOf(services, source);
  const shared = await boardFor(services, room, source);
  await endRound(services, room, room.round);
  const carried = await totalsOf(services, room);
  const [startedAt, level] = [services.now(), source.level ?? 'normal'];
  const id = source.puzzleId === undefined ? shared.id : newId(startedAt);
  await services.store.rounds.add(
    { id, roomId: room.id, number, shared, level, carried, key: key ?? null, startedAt },
    { source: { ...source, puzzleId: undefined }, title },
  );
}

export async function endRound({ store, now }: Services, room: RoomRecord, number: number): Promise<void> {
  const round = await store.rounds.find(room.id, number);
  if (round?.endedAt === null) await store.rounds.end(round, now());
}

/** The round ends if this was the last player that the others were waiting for. */
export async function removeMember(services: Services, room: RoomRecord, number: number): Promise<void> {
  const { members, rounds } = services.store;
  const all = await members.ofRoom(room.id);
  if (!all.some((member) => member.number === number))
    throw new Refusal(404, 'no-such-player', 'There is no such player in this room.');
  await members.remove(room.id, number, services.now());
  const round = await rounds.find(room.id, room.round);
  const hasOthers = all.some((member) => member.number !== number && !member.isRemoved);
  if (round && hasOthers && !(await rounds.awaitsAnyone(round))) await endRound(services, room, round.number);
}

/** Whether a request that names no round is the one that started the latest, sent again. */
async function isRepeat({ store, now }: Services, room: RoomRecord, key?: string): Promise<boolean> {
  const latest = await store.rounds.find(room.id, room.round);
  if (!latest) return false;
  if (latest.key === key) return true;
  const isFresh = latest.endedAt === null && now() - latest.startedAt < DOUBLE_TAP_MS;
  return isFresh && (await store.rounds.gamesOf(latest)).size === 0;
}

/** It refuses a source that cannot be played. */
async function titleOf(services: Services, { listId, puzzleId }: Source): Promise<string> {
  if (listId !== undefined && puzzleId !== undefined)
    throw new Refusal(400, 'bad-request', 'Give a listId or a puzzleId, not both.');
  if (listId !== undefined) return (await findList(services, listId)).title;
  return puzzleId === undefined ? '' : ((await findShared(services, puzzleId)).title ?? '');
}

async function boardFor(services: Services, room: RoomRecord, source: Source): Promise<PuzzleRecord> {
  const { band = 'gentle', listId, puzzleId } = source;
  // A daily that is played in a room is nobody's daily.
  if (puzzleId !== undefined) return { ...(await findShared(services, puzzleId)), date: null };
  const list = listId === undefined ? undefined : await findList(services, listId);
  const deck = list ? await deckOf(services, list) : services.data.deck();
  const history = await services.store.rounds.history(room.id, FRESH_GAMES);
  const dealt = newPuzzle(
    (random) => deal(deck, random, { band, history, best: !deck.list }),
    services.now(),
  );
  return { ...dealt, title: list?.title ?? null, listId };
}

async function totalsOf(services: Services, room: RoomRecord): Promise<Round['carried']> {
  const round = await services.store.rounds.find(room.id, room.round);
  if (!round) return {};
  const games = [...(await gamesOf(services, round))];
  const totals = games.map(([member, game]) => [member, scoreOf(round, member, game).total]);
  return { ...round.carried, ...Object.fromEntries(totals) };
}
