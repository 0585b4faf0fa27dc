import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { kipper, launchServer } from '../support/command.ts';
import { dataFiles, SMALL_DATA } from '../support/data.ts';
import { administer, DATABASES, newPostgres, newSqlite, POSTGRES_URL } from '../support/databases.ts';
import { tempFile, tempFolder } from '../support/folders.ts';
import { FEW_CATEGORIES, missesOf, rowsOf } from '../support/puzzle.ts';
import { answerIn, NOON, newPlayer, startServer } from '../support/server.ts';
import { startSite } from '../support/site.ts';

const DAILY = { mode: 'daily', date: '2026-01-05' };

for (const { name, create, isMissing } of DATABASES) {
  describe.skipIf(isMissing)(`on ${name}`, () => {
    test('two servers migrate at once, deal one daily at once, and take turns in a game', async () => {
      const DATABASE_URL = await create();
      const urls = (await Promise.all([launchServer({ DATABASE_URL }), launchServer({ DATABASE_URL })])).map(
        ({ url }) => url,
      );
      const players = [...urls, ...urls, ...urls].map((url) => newPlayer(url));
      const games = await Promise.all(players.map((player) => player.start(DAILY)));
      expect(games.map(({ words }) => words.length)).toEqual(Array(6).fill(16));
      expect(new Set(games.map(({ puzzleId }) => puzzleId)).size).toBe(1);

      const rows = rowsOf(await answerIn(DATABASE_URL, games[0]));
      for (const [turn, row] of rows.entries()) await players[0].at(urls[turn % 2]).submit(games[0], [row]);
      expect((await players[0].at(urls[1]).get('/api/stats')).body).toMatchObject({ played: 1, won: 1 });
    });

    test('an answered move survives kill -9', async () => {
      const DATABASE_URL = await create();
      const server = await launchServer({ DATABASE_URL });
      const player = newPlayer(server.url);
      const game = await player.start();
      await player.submit(game, [missesOf(await answerIn(DATABASE_URL, game))[0]]);
      server.child.kill('SIGKILL');
      await server.ended;
      expect((await player.at((await launchServer({ DATABASE_URL })).url).look(game)).livesLeft).toBe(3);
    });
  });
}

test.skipIf(!POSTGRES_URL)('while the database is away requests get 503, and then they recover', async () => {
  const DATABASE_URL = await newPostgres();
  const name = new URL(DATABASE_URL).pathname.slice(1);
  const player = (await startServer({ DATABASE_URL })).player();
  const game = await player.start();

  await administer(`alter database ${name} allow_connections false`);
  await administer(`select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '${name}'`);
  expect((await player.get('/healthz')).status).toBe(503);
  expect(await player.move(game, 'give-up')).toMatchObject({
    status: 503,
    body: { error: { code: 'store-away' } },
  });
  await administer(`alter database ${name} allow_connections true`);
  expect(await player.look(game)).toEqual(game);
});

test('SIGTERM finishes the request in hand, and the log holds no word or cookie', async () => {
  const server = await launchServer({ DATABASE_URL: await newSqlite() });
  const player = newPlayer(server.url);
  const game = await player.start();
  const headers = { 'Content-Type': 'application/json', Expect: '100-continue', Cookie: player.jar.cookie };
  const slow = request(`${server.url}/api/games/${game.id}/give-up`, { method: 'POST', headers });
  await once(slow, 'continue');
  server.child.kill('SIGTERM');
  await expect
    .poll(() =>
      player.get('/healthz').then(
        () => 'open',
        () => 'closed',
      ),
    )
    .toBe('closed');
  const [response] = await once(slow.end('{}'), 'response');
  expect(response.resume().statusCode).toBe(200);

  const { status, stderr } = await server.ended;
  expect(status).toBe(0);
  const lines = stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.at(-1)).toMatchObject({ route: '/api/games/:id/give-up', status: 200 });
  expect(new Set(lines.flatMap(Object.keys))).toEqual(
    new Set(['level', 'time', 'pid', 'hostname', 'method', 'route', 'status', 'ms', 'msg']),
  );
  for (const secret of [game.id, player.jar.cookie.split('=')[1]]) expect(stderr).not.toContain(secret);
});

test('a server takes up new data, keeps the old if the new is broken, and changes no dealt puzzle', async () => {
  const folder = tempFolder(dataFiles(FEW_CATEGORIES));
  const server = await launchServer({ DATABASE_URL: await newSqlite(), DATA_DIR: folder });
  const player = newPlayer(server.url);
  const daily = await player.start(DAILY);
  const label = async () => (await player.start({ level: 'easy' })).hints[0].label;

  const renamed = dataFiles(
    FEW_CATEGORIES.map((category) => ({ ...category, label: `New ${category.label}` })),
  );
  writeFileSync(join(folder, 'categories.csv'), renamed['categories.csv']);
  await expect.poll(label).toMatch(/^New /);
  writeFileSync(join(folder, 'categories.csv'), 'label,kind\nbroken');
  await expect.poll(() => server.output.stderr).toContain('Kept the old data');
  expect(await label()).toMatch(/^New /);
  expect((await newPlayer(server.url).start(DAILY)).words).toEqual(daily.words);
});

test('a game left for a month is pruned', async () => {
  const server = await startServer();
  const player = server.player();
  const game = await player.start();
  const later = await startServer({ DATABASE_URL: server.database, now: NOON + 31 * 86_400_000 });
  await expect.poll(async () => (await player.at(later.url).look(game)).error?.code).toBe('no-such-game');
});

test.each([
  ['the port is in use', async () => ({ PORT: String((await startSite({})).port) })],
  ['PORT must be a whole number', async () => ({ PORT: 'eighty' })],
  ['TRUST_PROXY must be', async () => ({ TRUST_PROXY: 'maybe' })],
  [
    'DATABASE_URL must be .*ann:\\*\\*\\*@',
    async () => ({ DATABASE_URL: 'mysql://ann:secret@127.0.0.1/kipper' }),
  ],
  ['cannot be written', async () => ({ DATABASE_URL: join(tempFile('file', ''), 'kipper.db') })],
  [
    'not a SQLite database',
    async () => ({ DATABASE_URL: tempFile('notes.txt', 'Dear diary. '.repeat(100)) }),
  ],
  ['No fair board', async () => ({ DATA_DIR: tempFolder({ 'words.csv': 'word\nant' }) })],
])('a server that cannot start says one line: %s', async (reason, settings) => {
  const env = { PORT: '0', DATA_DIR: SMALL_DATA, DATABASE_URL: await newSqlite(), ...(await settings()) };
  expect(await kipper(['serve'], { env })).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^kipper: .*${reason}.*\n$`)),
  });
});
