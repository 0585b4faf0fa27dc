import { createSession, type Session } from 'better-sse';
import type { Request, Response } from 'express';
import { groupBy } from '../../game/collections.ts';
import type { Seat } from '../moves.ts';
import { Refusal } from '../refusal.ts';
import type { Services } from '../services.ts';
import { MOST_STREAMS } from './limits.ts';
import { snapshotOf } from './views.ts';

/**
 * Keeps open pages up to date. It asks the store which of their rooms have changed, all in one query, so it
 * hears alike of this server's moves and any other's, and has nothing to catch up on after a fault.
 */
export interface Streams {
  /** Sends the room now, and again whenever it changes. */
  open(seat: Seat, request: Request, response: Response): Promise<void>;
  /** Ends them all. Browsers then connect again, to whichever server is up. */
  close(): Promise<void>;
}

interface Stream extends Seat {
  response: Response;
  session?: Session;
  /** Of the room as it was last sent. */
  stamp?: string;
}

/** Quick enough to feel live. However many moves come in this time, they go out as one event. */
const LOOK_MS = 250;

/** Well within the minute after which proxies drop a silent connection. */
const HEARTBEAT_MS = 15_000;

const SCOPES = { player: 'You have', room: 'This room has', server: 'This server has' };

export function openStreams(services: Pick<Services, 'store' | 'log'>, base: string): Streams {
  const streams = new Set<Stream>();
  let looking: Promise<void> | undefined;
  let isClosed = false;

  const end = (stream: Stream): void => {
    streams.delete(stream);
    // Ended gently, a stream would wait for a reader that may never catch up.
    if (stream.response.writableLength > 0) stream.response.destroy();
    else stream.response.end();
  };
  const update = async (id: string, watchers: Stream[], stamp: string): Promise<void> => {
    // Each event is whole, so a slow reader can skip some, and none pile up in memory.
    const behind = watchers.filter((stream) => stream.stamp !== stamp && !stream.response.writableNeedDrain);
    if (behind.length === 0) return;
    const { common, ownTo } = await snapshotOf(services, id, base);
    const commonJson = JSON.stringify(common).slice(1);
    for (const stream of behind) {
      if (!streams.has(stream) || !stream.session?.isConnected) continue;
      stream.session.push(
        `${JSON.stringify(ownTo(stream.player)).slice(0, -1)},${commonJson}`,
        'message',
        stamp,
      );
      stream.stamp = stamp;
    }
  };
  const look = async (): Promise<void> => {
    const rooms = groupBy([...streams], ({ id, session }) => session && id);
    if (rooms.size === 0) return;
    const stamps = await services.store.rooms.stamps([...rooms.keys()]);
    for (const [id, watchers] of rooms) {
      const stamp = stamps.get(id);
      if (stamp) await update(id, watchers, stamp);
      else watchers.forEach(end);
    }
  };
  const timer = setInterval(() => {
    looking ??= look()
      .catch(({ message }) => services.log.debug({ reason: message }, 'Could not read the rooms'))
      .finally(() => {
        looking = undefined;
      });
  }, LOOK_MS);
  // The library's own would go on writing to a stream that has been ended.
  const heartbeat = setInterval(() => {
    for (const { session } of streams) void session?.batch((buffer) => void buffer.comment().dispatch());
  }, HEARTBEAT_MS);

  return {
    async open(seat, request, response) {
      if (isClosed) throw new Refusal(503, 'stopping', 'This server is stopping. Try again shortly.');
      refuseIfTooMany([...streams], seat);
      if (response.closed) return;
      const stream: Stream = { ...seat, response };
      streams.add(stream);
      response.once('close', () => streams.delete(stream));
      // Events are JSON already, which holds no line break.
      const options = { keepAlive: null, serializer: String, sanitizer: String };
      stream.session = await createSession(request, response, options);
      if (isClosed || request.method === 'HEAD') end(stream);
    },
    async close() {
      isClosed = true;
      clearInterval(timer);
      clearInterval(heartbeat);
      for (const stream of streams) if (stream.session) end(stream);
      await looking;
    },
  };
}

function refuseIfTooMany(all: Stream[], { id, player }: Seat): void {
  const inRoom = all.filter((stream) => stream.id === id);
  const open = { player: all.filter((stream) => stream.player === player), room: inRoom, server: all };
  for (const scope of ['player', 'room', 'server'] as const) {
    if (open[scope].length < MOST_STREAMS[scope]) continue;
    const message = `${SCOPES[scope]} ${MOST_STREAMS[scope]} live scoreboards open, which is the most.`;
    throw new Refusal(scope === 'server' ? 503 : 429, 'too-many-streams', message);
  }
}
