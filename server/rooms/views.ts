import { bittenIn, explain } from '../../game/play/reveal.ts';
import { type Game, LIVES } from '../../game/play/rules.ts';
import { groupView } from '../game-view.ts';
import type { Services } from '../services.ts';
import type { Member } from '../store/members.ts';
import type { RoomRecord } from '../store/rooms.ts';
import type { Round } from '../store/rounds.ts';
import type { PlayerView, RevealView, RoomView } from './contract.ts';
import { findRoom } from './find.ts';
import { gamesOf, scoreOf } from './scores.ts';

type Own = Pick<RoomView, 'you' | 'hosting'>;

/** A room at one moment: the bulk, which is the same for everyone, and the little that is not. */
export interface Snapshot {
  common: Omit<RoomView, keyof Own>;
  ownTo(player: string): Own;
}

interface Entry {
  id: number;
  name: string;
  game?: Game;
}

/** All that leaves the server about a room. While a round runs, it holds no word or label of the board. */
export async function snapshotOf(
  services: Pick<Services, 'store'>,
  id: string,
  base: string,
): Promise<Snapshot> {
  const { members, rounds } = services.store;
  const room = await findRoom(services, id);
  const [all, round] = await Promise.all([members.ofRoom(id), rounds.find(id, room.round)]);
  const games = round && (await gamesOf(services, round));
  const entries = all
    .filter(({ isRemoved }) => !isRemoved)
    .map(({ number, name }) => ({ id: number, name, game: games?.get(number) }));
  const byPlayer = new Map(all.map((member) => [member.player, member]));
  const isOver = round !== undefined && round.endedAt !== null;

  return {
    common: {
      ...headingOf(room, base),
      phase: isOver ? 'over' : round ? 'playing' : 'lobby',
      players: scoreboardOf(entries, round),
      reveal: isOver ? revealOf(round, entries) : undefined,
    },
    ownTo(player) {
      const own = byPlayer.get(player);
      const you = own ? { id: own.number, name: own.name, isRemoved: own.isRemoved } : null;
      if (player !== room.host) return { you };
      return {
        you,
        hosting: { source: room.source, removed: all.filter(({ isRemoved }) => isRemoved).map(named) },
      };
    },
  };
}

export function headingOf(
  { id, title, round }: RoomRecord,
  base: string,
): Pick<RoomView, 'roomId' | 'path' | 'title' | 'round'> {
  return { roomId: id, path: `${base}/r/${id}`, title, round };
}

function scoreboardOf(entries: Entry[], round?: Round): PlayerView[] {
  return entries
    .map((entry) => [entry, scoreOf(round, entry.id, entry.game)] as const)
    .sort(([, { total: a }], [, { total: b }]) => b.points - a.points || (a.points && a.ms - b.ms))
    .map(([{ id, name, game }, { points, total }]) => ({
      id,
      name,
      status: game?.status ?? 'waiting',
      solved: game?.solved.length ?? 0,
      livesLeft: game?.livesLeft ?? LIVES,
      points,
      total: total.points,
    }));
}

function revealOf({ shared: { puzzle } }: Round, entries: Entry[]): RevealView {
  const whose = (test: (game: Game) => boolean): string[] =>
    entries.flatMap(({ name, game }) => (game && test(game) ? name : []));
  return {
    categories: puzzle.categories.map((group, index) => ({
      ...groupView(group),
      finders: whose(({ solved }) => solved.includes(index)).length,
    })),
    herrings: puzzle.herrings.map((word) => ({
      word,
      biters: whose((game) => bittenIn(game).includes(word)),
    })),
    explanations: puzzle.traps.map((trap) => explain(trap, puzzle)),
  };
}

function named({ number, name }: Member): { id: number; name: string } {
  return { id: number, name };
}
