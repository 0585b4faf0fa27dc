import { isId } from '../ids.ts';
import type { Seat } from '../moves.ts';
import { notYours, Refusal } from '../refusal.ts';
import type { Services } from '../services.ts';
import type { RoomRecord } from '../store/rooms.ts';

/** The room that a link names. */
export async function findRoom({ store }: Pick<Services, 'store'>, id: string): Promise<RoomRecord> {
  const room = isId(id) && (await store.rooms.find(id));
  if (room) return room;
  throw new Refusal(404, 'no-such-room', 'There is no such room. It has closed, or the link is not whole.');
}

export async function findOwnRoom(services: Services, { id, player }: Seat): Promise<RoomRecord> {
  const room = await findRoom(services, id);
  if (room.host === player) return room;
  throw notYours('room');
}
