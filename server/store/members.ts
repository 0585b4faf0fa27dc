import { changeRoom } from './rooms.ts';
import type { Database, Tables } from './tables.ts';

/** A player in one room. */
export interface Member {
  /** How others know them, since a player's id is their secret. A room never gives one twice. */
  number: number;
  player: string;
  name: string;
  isRemoved: boolean;
}

export interface Members {
  /** Adds a player or renames them, unless `vet` finds an objection among the room's members, which it gives. */
  join<Objection>(
    roomId: string,
    member: Pick<Member, 'player' | 'name'>,
    vet: (members: Member[]) => Objection | undefined,
    now: number,
  ): Promise<Objection | undefined>;
  find(roomId: string, player: string): Promise<Member | undefined>;
  /** In the order of joining. */
  ofRoom(roomId: string): Promise<Member[]>;
  remove(roomId: string, number: number, now: number): Promise<void>;
  /** Forgets a removed player, who can then join afresh. */
  readmit(roomId: string, number: number, now: number): Promise<void>;
}

export function membersIn(db: Database): Members {
  const inRoom = (roomId: string, within = db) =>
    within.selectFrom('members').selectAll().where('room_id', '=', roomId).orderBy('number');
  const idOf = (roomId: string, number: number): string => `${roomId}.${number}`;

  return {
    join: (roomId, { player, name }, vet, now) =>
      changeRoom(db, roomId, now, async (transaction, { revision }) => {
        const members = (await inRoom(roomId, transaction).execute()).map(toMember);
        const objection = vet(members);
        if (objection) return objection;
        const number = members.find((member) => member.player === player)?.number ?? revision;
        await transaction
          .insertInto('members')
          .values({ id: idOf(roomId, number), room_id: roomId, number, player, name, is_removed: 0 })
          .onConflict((conflict) => conflict.column('id').doUpdateSet({ name }))
          .execute();
      }),
    async find(roomId, player) {
      const row = await inRoom(roomId).where('player', '=', player).executeTakeFirst();
      return row && toMember(row);
    },
    ofRoom: async (roomId) => (await inRoom(roomId).execute()).map(toMember),
    remove: (roomId, number, now) =>
      changeRoom(db, roomId, now, async (transaction) => {
        const removal = transaction.updateTable('members').set({ is_removed: 1 });
        await removal.where('id', '=', idOf(roomId, number)).execute();
      }),
    readmit: (roomId, number, now) =>
      changeRoom(db, roomId, now, async (transaction) => {
        const removed = transaction.deleteFrom('members').where('is_removed', '=', 1);
        await removed.where('id', '=', idOf(roomId, number)).execute();
      }),
  };
}

/** Gives one player's rooms and places to another, who keeps their own place in any room that both are in. */
export async function mergeMembers(db: Database, from: string, to: string): Promise<void> {
  const roomsOf = (player: string) => db.selectFrom('members').select('room_id').where('player', '=', player);
  await db
    .updateTable('rooms')
    .set((column) => ({ revision: column('revision', '+', 1) }))
    .where((is) => is.or([is('host', '=', from), is('id', 'in', roomsOf(from))]))
    .execute();
  await db.updateTable('rooms').set({ host: to }).where('host', '=', from).execute();
  await db.deleteFrom('members').where('player', '=', from).where('room_id', 'in', roomsOf(to)).execute();
  await db.updateTable('members').set({ player: to }).where('player', '=', from).execute();
}

function toMember({ number, player, name, is_removed }: Tables['members']): Member {
  return { number, player, name, isRemoved: is_removed === 1 };
}
