import { rmSync } from 'node:fs';
import Sqlite from 'libsql';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { copyStore } from '../../server/store/copy.ts';
import { openStore } from '../../server/store/store.ts';
import { administer, newPostgres, newSqlite, POSTGRES_URL } from '../support/databases.ts';
import { answerIn, startServer } from '../support/server.ts';
import { startRelay } from './relay.js';

const DATABASE_TIMEOUT_MS = '1000';
const DAILY = { mode: 'daily', date: '2026-01-05' };

/** Another connection sees only what was committed. */
async function expectLaterGamesToLast(player, database: string) {
  for (let count = 0; count < 3; count++) {
    const game = await player.start();
    expect((await answerIn(database, game))?.tiles).toEqual(game.words);
  }
  expect((await player.get('/healthz')).status).toBe(200);
}

describe('on SQLite', () => {
  test('a lock held past the timeout fails writes and the health check, but not reads or later games', async () => {
    const server = await startServer({ DATABASE_TIMEOUT_MS });
    const player = server.player();
    const game = await player.start();
    const other = new Sqlite(server.database);
    other.exec('begin immediate');
    expect((await player.move(game, 'give-up')).status).toBe(503);
    expect((await player.get('/healthz')).status).toBe(503);
    expect(await player.look(game)).toEqual(game);
    other.exec('commit');
    await expectLaterGamesToLast(player, server.database);
  });

  test('a deleted file takes no more games', async () => {
    const server = await startServer();
    rmSync(server.database);
    expect((await server.player().start()).error.code).toBe('store-away');
    expect((await server.player().get('/healthz')).status).toBe(503);
  });

  test('a new file that another server has locked is waited for', async () => {
    const path = await newSqlite();
    const other = new Sqlite(path);
    other.exec('begin immediate');
    setTimeout(() => other.exec('commit'), 50);
    const store = await openStore(path);
    onTestFinished(store.close);
    expect(await store.flags.all()).toEqual([]);
  });
});

describe.skipIf(!POSTGRES_URL)('on PostgreSQL', () => {
  async function setUp() {
    const database = await newPostgres();
    const relay = await startRelay(database);
    onTestFinished(relay.close);
    const server = await startServer({ DATABASE_URL: relay.url, DATABASE_TIMEOUT_MS });
    await server.player().get('/healthz');
    return { database, relay, server, player: server.player() };
  }

  test('a begin that arrives after its timeout takes no later game with it', async () => {
    const { database, relay, player } = await setUp();
    let letThrough = () => {};
    relay.stall(/begin/, () => new Promise<void>((resolve) => (letThrough = resolve)));
    expect((await player.start(DAILY)).error.code).toBe('store-away');
    letThrough();
    await expectLaterGamesToLast(player, database);
  });

  test('connections that go silent are replaced, give up their locks, and do not keep a server from stopping', async () => {
    const { database, relay, server, player } = await setUp();
    relay.stall(/commit/, async () => relay.silence());
    expect((await player.start(DAILY)).error.code).toBe('store-away');
    await expect.poll(async () => (await player.start(DAILY)).status).toBe('playing');
    await expectLaterGamesToLast(player, database);
    relay.silence();
    await server.stop();
  });

  test('a database that turns read-only, as a standby is, fails the health check until it takes writes', async () => {
    const { database, relay, player } = await setUp();
    const alter = `alter database ${new URL(database).pathname.slice(1)} set default_transaction_read_only =`;
    await administer(`${alter} on`);
    relay.cut();
    for (let count = 0; count < 3; count++) expect((await player.get('/healthz')).status).toBe(503);
    await administer(`${alter} off`);
    await expectLaterGamesToLast(player, database);
  });

  test('a database that is not UTF-8 is refused by name, untouched, and can still be copied from', async () => {
    const database = await newPostgres("encoding 'LATIN1' locale 'C' template template0");
    await expect(openStore(database)).rejects.toThrow(/its encoding is LATIN1.*kipper db copy/);
    const client = new pg.Client(database);
    await client.connect();
    const tables = await client
      .query("select from pg_tables where schemaname = 'public'")
      .finally(() => client.end());
    expect(tables.rowCount).toBe(0);
    expect(await copyStore(database, await newPostgres())).toMatchObject({ games: 0 });
  });
});
