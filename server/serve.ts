import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setImmediate as yieldTurn } from 'node:timers/promises';
import { pino } from 'pino';
import { DAY_MS } from '../game/calendar.ts';
import { createApp } from './app.ts';
import { createHttpServer } from './http-server.ts';
import { openWorkshop } from './lists/workshop.ts';
import { openLiveData } from './live-data.ts';
import { ROOM_KEPT_MS } from './rooms/limits.ts';
import { openStreams } from './rooms/streams.ts';
import type { Services } from './services.ts';
import type { Settings } from './settings.ts';
import { openStore } from './store/store.ts';

export interface Running {
  url: string;
  /** Takes no new requests, finishes those in hand, and closes the store. */
  stop(): Promise<void>;
}

const REFRESH_MS = 1000;
const PRUNE_MS = 3_600_000;

/** An unfinished game that nobody has touched for this long is abandoned. */
const ABANDONED_MS = 30 * DAY_MS;

/** Games or rooms deleted at a time, so that requests are served in between. */
const PRUNE_BATCH = 500;

/** How long requests in hand get to finish when the server stops. */
const DRAIN_MS = 10_000;

const LISTEN_CAUSES: Record<string, string> = {
  EADDRINUSE: 'the port is in use. Stop the other program, or set PORT',
  EACCES: 'permission is denied. Set PORT to 1024 or more',
  EADDRNOTAVAIL: 'HOST is not an address of this machine',
  ENOTFOUND: 'HOST is not a known name',
  EAI_AGAIN: 'HOST is not a known name',
};

export async function serve(
  settings: Settings,
  folder: string,
  now: () => number = Date.now,
): Promise<Running> {
  // Someone at a terminal wants the address and any trouble, not a line for each request.
  const level = settings.LOG_LEVEL ?? (process.stderr.isTTY ? 'warn' : 'info');
  const log = pino({ level }, pino.destination({ dest: 2, sync: false }));
  const data = openLiveData(folder, log);
  const store = await openStore(settings.DATABASE_URL, settings.DATABASE_TIMEOUT_MS);
  const workshop = openWorkshop(folder, data.deck, log);
  const streams = openStreams({ store, log }, settings.BASE_PATH);
  const services: Services = { store, data, workshop, streams, now, log };

  let server: Server;
  try {
    server = await listen(createHttpServer(createApp(services, settings)), settings);
  } catch (error) {
    await Promise.all([streams.close(), store.close()]);
    throw error;
  }
  const tidy = (): Promise<void> =>
    prune(services).catch(({ message }) => log.warn({ reason: message }, 'Could not prune'));
  const timers = [setInterval(data.refresh, REFRESH_MS), setInterval(tidy, PRUNE_MS)];
  const firstTidy = tidy();

  const host = settings.HOST.includes(':') ? `[${settings.HOST}]` : settings.HOST;
  return {
    url: `http://${host}:${(server.address() as AddressInfo).port}${settings.BASE_PATH}`,
    async stop() {
      timers.forEach(clearInterval);
      await Promise.all([streams.close(), drain(server), firstTidy]);
      await Promise.all([workshop.close(), store.close()]);
    },
  };
}

async function prune({ store, now }: Services): Promise<void> {
  await store.transfers.prune(now());
  while ((await store.rooms.prune(now() - ROOM_KEPT_MS, PRUNE_BATCH)) === PRUNE_BATCH) await yieldTurn();
  while ((await store.games.prune(now() - ABANDONED_MS, PRUNE_BATCH)) === PRUNE_BATCH) await yieldTurn();
}

async function listen(server: Server, { HOST, PORT }: Settings): Promise<Server> {
  try {
    await once(server.listen(PORT, HOST), 'listening');
    return server;
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot listen on ${HOST}:${PORT}: ${LISTEN_CAUSES[code] ?? message}.`, { cause: error });
  }
}

async function drain(server: Server): Promise<void> {
  // A kept-alive connection stays open after its last answer, so idle ones are closed as they appear.
  server.prependListener('request', (_, response) => response.setHeader('Connection', 'close'));
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await new Promise((closed) => server.close(closed));
  clearInterval(sweep);
  clearTimeout(deadline);
}
