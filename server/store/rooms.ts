import type { Source } from '../rooms/contract.ts';
import { takeLock } from './database.ts';
import type { Database, Tables } from './tables.ts';

export interface RoomRecord {
  id: string;
  host: string;
  /** What the next round is to be. */
  source: Source;
  /** Of that source. */
  title: string;
  /** The number of the latest round, or 0. */
  round: number;
  changedAt: number;
}

export interface Rooms {
  /** Gives its id, or that of the room which its key made before. Undefined if its host has `most` already. */
  add(room: Omit<RoomRecord, 'round'>, key: string | undefined, most: number): Promise<string | undefined>;
  find(id: string): Promise<RoomRecord | undefined>;
  /** Latest first. */
  ofHost(host: string): Promise<RoomRecord[]>;
  /** For each of these rooms that exists, a mark that changes whenever the room does, or a game of its latest round. */
  stamps(ids: string[]): Promise<Map<string, string>>;
  /** With its names and rounds. Its games stay with their players. False if there was no such room. */
  remove(id: string): Promise<boolean>;
  /** Removes up to `most` rooms that last changed before a time, and says how many. */
  prune(before: number, most: number): Promise<number>;
}

export function roomsIn(db: Database): Rooms {
  const rooms = db.selectFrom('rooms').selectAll();
  const removeAll = (ids: string[]): Promise<number> =>
    db.transaction().execute(async (transaction) => {
      const { numDeletedRows } = await transaction
        .deleteFrom('rooms')
        .where('id', 'in', ids)
        .executeTakeFirst();
      for (const table of ['members', 'rounds'] as const)
        await transaction.deleteFrom(table).where('room_id', 'in', ids).execute();
      return Number(numDeletedRows);
    });

  return {
    add: ({ id, host, source, title, changedAt }, key, most) =>
      db.transaction().execute(async (transaction) => {
        await takeLock(transaction, 'rooms', changedAt);
        const own = await transaction.selectFrom('rooms').selectAll().where('host', '=', host).execute();
        const earlier = own.find(({ request_key }) => request_key === key);
        if (earlier || own.length >= most) return earlier?.id;
        const state = { source: JSON.stringify(source), round: 0, revision: 0, changed_at: changedAt };
        await transaction
          .insertInto('rooms')
          .values({ id, host, title, request_key: key, ...state })
          .execute();
        return id;
      }),
    async find(id) {
      const row = await rooms.where('id', '=', id).executeTakeFirst();
      return row && toRecord(row);
    },
    ofHost: async (host) =>
      (await rooms.where('host', '=', host).orderBy('changed_at', 'desc').execute()).map(toRecord),
    async stamps(ids) {
      const rows = await db
        .selectFrom('rooms')
        .leftJoin('rounds', (join) => join.onRef('room_id', '=', 'rooms.id').onRef('number', '=', 'round'))
        .leftJoin('games', 'round_id', 'rounds.id')
        .select(({ fn }) => [
          'rooms.id',
          'rooms.revision',
          fn.count('games.revision').as('games'),
          fn.sum('games.revision').as('moves'),
        ])
        .where('rooms.id', 'in', ids)
        .groupBy(['rooms.id', 'rooms.revision'])
        .execute();
      return new Map(
        rows.map(({ id, revision, games, moves }) => [id, `${revision}.${games}.${moves ?? 0}`]),
      );
    },
    remove: async (id) => (await removeAll([id])) === 1,
    async prune(before, most) {
      const idle = await rooms.where('changed_at', '<', before).limit(most).execute();
      return idle.length === 0 ? 0 : removeAll(idle.map(({ id }) => id));
    },
  };
}

/** Makes a change with the room locked, across all servers. Undefined if the room is gone. */
export function changeRoom<Result>(
  db: Database,
  id: string,
  now: number,
  change: (transaction: Database, room: { revision: number; round: number }) => Promise<Result>,
): Promise<Result | undefined> {
  return db.transaction().execute(async (transaction) => {
    const room = await transaction
      .updateTable('rooms')
      .set((column) => ({ revision: column('revision', '+', 1), changed_at: now }))
      .where('id', '=', id)
      .returning(['revision', 'round'])
      .executeTakeFirst();
    return room && change(transaction, room);
  });
}

function toRecord({ id, host, source, title, round, changed_at }: Tables['rooms']): RoomRecord {
  return { id, host, source: JSON.parse(source), title, round, changedAt: changed_at };
}
