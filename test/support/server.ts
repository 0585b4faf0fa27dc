import supertest from 'supertest';
import { onTestFinished } from 'vitest';
import { SHIPPED_DATA } from '../../catalog/data-folder.ts';
import type { Puzzle } from '../../game/board.ts';
import { serve } from '../../server/serve.ts';
import { readSettings } from '../../server/settings.ts';
import { openStore } from '../../server/store/store.ts';
import { newSqlite } from './databases.ts';

export const NOON = Date.parse('2026-12-21T12:00:00Z');

/** A server in this process, on a clock that the test moves. */
export async function startServer({
  folder = SHIPPED_DATA,
  now = NOON,
  ...environment
}: {
  folder?: string;
  now?: number;
  [setting: string]: string | number | undefined;
} = {}) {
  const settings = readSettings({
    PORT: '0',
    LOG_LEVEL: 'silent',
    DATABASE_URL: await newSqlite(),
    ...(environment as object),
  });
  const clock = { now };
  const running = await serve(settings, folder, () => clock.now);
  let stopping: Promise<void> | undefined;
  const stop = () => (stopping ??= running.stop());
  onTestFinished(stop);
  return {
    url: running.url,
    database: settings.DATABASE_URL,
    clock,
    stop,
    player: () => newPlayer(running.url),
    answerTo: (game: { puzzleId: string }) => answerIn(settings.DATABASE_URL, game),
  };
}

/** Looks a puzzle up in the store, as no player can. */
export async function answerIn(database: string, { puzzleId }: { puzzleId: string }) {
  const store = await openStore(database);
  const record = await store.puzzles.find(puzzleId).finally(store.close);
  return record?.puzzle as Puzzle;
}

/** A client with a cookie of its own. `at` is the same player at another server. */
export function newPlayer(url: string, jar = { cookie: '' }) {
  const send = async (request: supertest.Test, headers: Record<string, string>) => {
    const response = await request.set({ Cookie: jar.cookie, ...headers });
    jar.cookie = response.get('Set-Cookie')?.[0].split(';')[0] ?? jar.cookie;
    return response;
  };
  const get = (path: string, headers = {}) => send(supertest(url).get(path), headers);
  const post = (path: string, body?: object | string, headers = {}) =>
    send(supertest(url).post(path).send(body), headers);
  return {
    jar,
    get,
    post,
    put: (path: string, body?: object | string, headers = {}) =>
      send(supertest(url).put(path).send(body), headers),
    delete: (path: string) => send(supertest(url).delete(path), {}),
    at: (other: string) => newPlayer(other, jar),
    start: async (request = {}) => (await post('/api/games', { mode: 'random', ...request })).body,
    look: async ({ id }: { id: string }) => (await get(`/api/games/${id}`)).body,
    move: ({ id }: { id: string }, name: string, body?: object) => post(`/api/games/${id}/${name}`, body),
    submit: ({ id }: { id: string }, groups: unknown, headers = {}) =>
      post(`/api/games/${id}/submit`, { groups }, headers),
  };
}
