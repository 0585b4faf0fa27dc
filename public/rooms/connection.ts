import type { RoomView } from '../../server/rooms/contract.ts';
import { pathTo } from '../client/address.ts';
import { persist, Refused, request } from '../client/api.ts';
import { byId, setText } from '../client/dom.ts';

/** The page's conversation with the server about its room. */
export interface Connection {
  room(): RoomView | undefined;
  /** Makes a move, and shows the room as it then is. A refusal is told in the element with the id `troubleId`. */
  send(move: string, body: object, troubleId?: string): Promise<boolean>;
}

/** Up to as long again is added, so that a class does not all come back at one instant. */
const RETRY_MS = 2000;

export const roomId = byId('room').dataset.roomId ?? '';
export const ROOM_PATH = `rooms/${roomId}`;

/** Calls `onRoom` with the room now, and whenever it changes. */
export function connect(onRoom: (room: RoomView, before?: RoomView) => void): Connection {
  let shown: RoomView | undefined;
  let events: EventSource | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;

  const show = (room: RoomView): void => {
    const before = shown;
    shown = room;
    setText('link-state', '');
    onRoom(room, before);
  };
  const hangUp = (): void => {
    events?.close();
    clearTimeout(retry);
  };
  const tryLater = (): void => {
    hangUp();
    setText('link-state', 'Reconnecting…');
    retry = setTimeout(catchUp, RETRY_MS * (1 + Math.random()));
  };
  // An answer may be older than the last event. A new stream starts with the latest, which puts that right.
  const follow = (room: RoomView): void => {
    hangUp();
    show(room);
    // Over HTTP/1.1 a browser has six connections to a site, so a tab that is out of sight holds none.
    if (document.hidden) return;
    events = new EventSource(pathTo(`/api/${ROOM_PATH}/events`));
    events.onmessage = ({ data }) => show(JSON.parse(data));
    // A browser's own retries stop for good at a proxy's 502.
    events.onerror = tryLater;
  };
  // A room that has closed is explained by its own page.
  const catchUp = (): Promise<void> =>
    request<RoomView>(ROOM_PATH).then(follow, (error) =>
      error instanceof Refused ? location.reload() : tryLater(),
    );

  document.addEventListener('visibilitychange', () => (document.hidden ? hangUp() : catchUp()));
  addEventListener('online', catchUp);
  void catchUp();

  return {
    room: () => shown,
    async send(move, body, troubleId = 'trouble') {
      setText(troubleId, '');
      try {
        follow(await persist(`${ROOM_PATH}/${move}`, body));
        return true;
      } catch (error) {
        if (!(error instanceof Refused)) throw error;
        setText(troubleId, error.message);
        return false;
      }
    },
  };
}
