import { type Seen, seenIn } from '../../game/deal/history.ts';
import type { Game, Level } from '../../game/play/rules.ts';
import type { PuzzleRecord } from './puzzles.ts';
import { changeRoom, type RoomRecord } from './rooms.ts';
import type { Database } from './tables.ts';

/** What a member has earned, and how long it took them. */
export interface Score {
  points: number;
  ms: number;
}

export interface Round {
  /** Also its puzzle's, if that was dealt for it. */
  id: string;
  roomId: string;
  number: number;
  shared: PuzzleRecord;
  level: Level;
  /** By member, from all earlier rounds, so that a scoreboard reads the games of only one. */
  carried: Record<number, Score>;
  /** The Idempotency-Key of the request that started it. */
  key: string | null;
  startedAt: number;
  endedAt: number | null;
}

export interface Rounds {
  /** Makes it the room's latest, unless another has taken its number. `next` is for the rounds after it. */
  add(round: Omit<Round, 'endedAt'>, next: Pick<RoomRecord, 'source' | 'title'>): Promise<void>;
  find(roomId: string, number: number): Promise<Round | undefined>;
  isRunning(id: string): Promise<boolean>;
  /** By member. */
  gamesOf(round: Round): Promise<Map<number, Game>>;
  /** A room's latest boards, newest first. */
  history(roomId: string, most: number): Promise<Seen[]>;
  end(round: Pick<Round, 'id' | 'roomId'>, now: number): Promise<void>;
  /** Whether the room has a member who has yet to finish it. */
  awaitsAnyone(round: Pick<Round, 'id' | 'roomId'>): Promise<boolean>;
}

export function roundsIn(db: Database): Rounds {
  const inRoom = (roomId: string) => db.selectFrom('rounds').where('room_id', '=', roomId);

  return {
    add: ({ id, roomId, number, shared, level, carried, key, startedAt }, { source, title }) =>
      changeRoom(db, roomId, startedAt, async (transaction, room) => {
        if (room.round !== number - 1) return;
        const json = { shared: JSON.stringify(shared), carried: JSON.stringify(carried) };
        await transaction
          .insertInto('rounds')
          .values({ id, room_id: roomId, number, level, request_key: key, started_at: startedAt, ...json })
          .execute();
        await transaction
          .updateTable('rooms')
          .set({ round: number, source: JSON.stringify(source), title })
          .where('id', '=', roomId)
          .execute();
      }),
    async find(roomId, number) {
      const row = await inRoom(roomId).selectAll().where('number', '=', number).executeTakeFirst();
      if (!row) return undefined;
      const { id, level, request_key: key, started_at: startedAt, ended_at: endedAt } = row;
      const [shared, carried] = [JSON.parse(row.shared), JSON.parse(row.carried)];
      return { id, roomId, number, shared, level, carried, key, startedAt, endedAt };
    },
    async isRunning(id) {
      const running = db.selectFrom('rounds').select('id').where('ended_at', 'is', null);
      return (await running.where('id', '=', id).executeTakeFirst()) !== undefined;
    },
    async gamesOf({ id, shared: { puzzle } }) {
      const rows = await db
        .selectFrom('games')
        .select(['member', 'progress'])
        .where('round_id', '=', id)
        .execute();
      return new Map(
        rows.map(({ member, progress }) => [Number(member), Object.assign(JSON.parse(progress), { puzzle })]),
      );
    },
    async history(roomId, most) {
      const rows = await inRoom(roomId).select('shared').orderBy('number', 'desc').limit(most).execute();
      return rows.map(({ shared }) => seenIn(JSON.parse(shared).puzzle));
    },
    end: ({ id, roomId }, now) =>
      changeRoom(db, roomId, now, async (transaction) => {
        const running = transaction.updateTable('rounds').where('ended_at', 'is', null);
        await running.set({ ended_at: now }).where('id', '=', id).execute();
      }),
    async awaitsAnyone({ id, roomId }) {
      const unfinished = await db
        .selectFrom('members')
        .leftJoin('games', (join) => join.on('round_id', '=', id).onRef('member', '=', 'number'))
        .select('number')
        .where('room_id', '=', roomId)
        .where('is_removed', '=', 0)
        .where('finished_at', 'is', null)
        .limit(1)
        .executeTakeFirst();
      return unfinished !== undefined;
    },
  };
}
