import { expect, onTestFinished, test, vi } from 'vitest';
import { PACKAGE_ROOT } from '../../../catalog/package-root.ts';
import { MOST_STREAMS } from '../../../server/rooms/limits.ts';
import { startRelay } from '../../faults/relay.js';
import { launchServer } from '../../support/command.ts';
import { newPostgres, newSqlite, POSTGRES_URL } from '../../support/databases.ts';
import { read } from '../../support/folders.ts';
import { startNginx } from '../../support/nginx.ts';
import { NGINX } from '../../support/programs.ts';
import { openRoom, watch } from '../../support/room.ts';
import { startServer } from '../../support/server.ts';

test('a stream sends the room as its reader would get it, uncompressed, and ends when the room closes', async () => {
  const server = await startServer();
  const { host, api, join, next, look } = await openRoom(server);
  const ann = await join('Ann');
  const [hers, hosts] = await Promise.all(
    [ann, host].map((player) => watch(`${server.url}${api}/events`, player, { 'Accept-Encoding': 'gzip' })),
  );
  expect(hers.response.headers.get('Content-Encoding')).toBeNull();
  await next();
  await ann.win();
  await Promise.all([hers.sees(await look(ann)), hosts.sees(await look(host))]);
  expect(hers.text).not.toContain('hosting');
  await host.delete(api);
  await expect.poll(() => hers.isEnded).toBe(true);
});

test('a quiet stream gets heartbeats', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  const server = await startServer();
  const { host, api } = await openRoom(server);
  const stream = await watch(`${server.url}${api}/events`, host);
  await stream.sees({ round: 0 });
  expect(stream.text).not.toMatch(/^:/m);
  vi.advanceTimersByTime(15_000);
  await expect.poll(() => stream.text).toMatch(/^:/m);
});

test('streams are limited, and a closed one frees its place', async () => {
  const server = await startServer();
  const { host, api } = await openRoom(server);
  const open = () => watch(`${server.url}${api}/events`, host);
  const streams = await Promise.all(Array.from({ length: MOST_STREAMS.player }, open));
  expect((await open()).response.status).toBe(429);
  streams[0].close();
  await expect.poll(async () => (await open()).response.status).toBe(200);
});

test('a full room turns a stream away and leaves other rooms open, until the server is full', async () => {
  const usual = { ...MOST_STREAMS };
  onTestFinished(() => void Object.assign(MOST_STREAMS, usual));
  Object.assign(MOST_STREAMS, { room: 2, server: 3 });
  const server = await startServer();
  const [first, second] = [await openRoom(server), await openRoom(server)];
  const statuses = [];
  for (const { api, host } of [first, first, first, second, second])
    statuses.push((await watch(`${server.url}${api}/events`, host)).response.status);
  expect(statuses).toEqual([200, 200, 429, 200, 503]);
});

test.skipIf(!NGINX)("events pass at once through nginx with the manual's snippet", async () => {
  const server = await startServer({ BASE_PATH: '/games/kipper', TRUST_PROXY: '1' });
  const snippet = /```nginx\n(.*?)```/s.exec(read(PACKAGE_ROOT, 'docs/hosting.md'))[1];
  const proxy = await startNginx(snippet.replace('127.0.0.1:3000', new URL(server.url).host));
  const { host, api, roomId, join } = await openRoom(server);
  const stream = await watch(`${proxy}/games/kipper${api}/events`, host);
  await join('Ann');
  await stream.sees({ path: `/games/kipper/r/${roomId}`, players: [{ name: 'Ann' }] });
});

test('a server that stops ends its streams, rather than wait and cut them off', async () => {
  const server = await startServer();
  const stream = await fetch(`${server.url}${(await openRoom(server)).api}/events`);
  await server.stop();
  await expect(stream.text()).resolves.toContain('retry:');
});

test('a round goes on after its server is killed and started again', async () => {
  const database = await newSqlite();
  const first = await launchServer({ DATABASE_URL: database });
  const { host, api, join, next } = await openRoom({ ...first, database });
  const [ann, bo] = [await join('Ann'), await join('Bo')];
  await next();
  await ann.win();
  const game = await bo.play();
  first.child.kill('SIGKILL');
  await first.ended;

  const { url } = await launchServer({ DATABASE_URL: database });
  const after = await watch(`${url}${api}/events`, host);
  await bo.at(url).move(game, 'give-up');
  await after.sees({ phase: 'over', players: [{ name: 'Ann', total: 50 }, { status: 'lost' }] });
});

test.skipIf(!POSTGRES_URL)(
  'two servers share a room, and one that loses its database catches up',
  async () => {
    const DATABASE_URL = await newPostgres();
    const relay = await startRelay(DATABASE_URL);
    onTestFinished(relay.close);
    const near = await startServer({ DATABASE_URL });
    const far = await startServer({ DATABASE_URL: relay.url, DATABASE_TIMEOUT_MS: '1000' });
    const { host, api, join, next } = await openRoom(near);
    const [ann, bo] = [await join('Ann'), await join('Bo', far.url)];
    const streams = await Promise.all([near, far].map(({ url }) => watch(`${url}${api}/events`, host)));
    const allSee = (room) => Promise.all(streams.map((stream) => stream.sees(room)));
    await next();
    await bo.win();
    await allSee({ players: [{ name: 'Bo', status: 'won' }, { status: 'waiting' }] });

    relay.refuse(true);
    relay.cut();
    await ann.win();
    await streams[0].sees({ phase: 'over' });
    relay.refuse(false);
    await allSee({ phase: 'over' });

    relay.silence();
    await next();
    await allSee({ round: 2 });
  },
);
