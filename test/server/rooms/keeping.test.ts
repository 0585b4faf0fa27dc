import { expect, test } from 'vitest';
import { DAY_MS } from '../../../game/calendar.ts';
import { MOST_ROOMS } from '../../../server/rooms/limits.ts';
import { copyStore } from '../../../server/store/copy.ts';
import { openDatabase } from '../../../server/store/database.ts';
import { kipper } from '../../support/command.ts';
import { DATABASES } from '../../support/databases.ts';
import { openRoom, refusalOf } from '../../support/room.ts';
import { NOON, startServer } from '../../support/server.ts';

async function withPlayedRoom() {
  const server = await startServer();
  const room = await openRoom(server);
  const ann = await room.join('Annabel');
  await room.next();
  return { server, ...room, ann, game: await ann.win() };
}

async function everythingIn(url: string) {
  const db = await openDatabase(url);
  const tables = await db.introspection.getTables();
  const rows = await Promise.all(tables.map(({ name }) => db.selectFrom(name).selectAll().execute()));
  await db.destroy();
  return JSON.stringify(rows);
}

test('a room and its names are pruned 30 days after it last changed, and its games stay', async () => {
  const { server, api, ann, game } = await withPlayedRoom();
  const after = async (days: number) => {
    await (await startServer({ DATABASE_URL: server.database, now: NOON + days * DAY_MS })).stop();
    return [(await ann.get(api)).status, (await everythingIn(server.database)).includes('Annabel')];
  };
  expect([await after(29), await after(31)]).toEqual([
    [200, true],
    [404, false],
  ]);
  expect((await ann.look(game)).status).toBe('won');
});

test('db remove takes a room down by its link', async () => {
  const { server, roomId, api, ann } = await withPlayedRoom();
  const env = { DATABASE_URL: server.database };
  const { stdout } = await kipper(['db', 'remove', `${server.url}/r/${roomId}`], { env });
  expect(stdout).toContain(`the room ${roomId}`);
  expect(refusalOf(await ann.get(api))).toBe('404 no-such-room');
  expect(await everythingIn(server.database)).not.toContain('Annabel');
});

for (const { name, create, isMissing } of DATABASES) {
  test.skipIf(isMissing)(`a room is copied whole to ${name}`, async () => {
    const { server, host, api, look } = await withPlayedRoom();
    const DATABASE_URL = await create();
    await copyStore(server.database, DATABASE_URL);
    const { url } = await startServer({ DATABASE_URL });
    expect((await host.at(url).get(api)).body).toEqual(await look());
  });
}

test('a transfer code brings a host and a player to another device', async () => {
  const { server, host, ann, look, roomId } = await withPlayedRoom();
  const phone = server.player();
  for (const device of [host, ann]) {
    const { code } = (await phone.post('/api/transfers')).body;
    await device.post('/api/transfers/claim', { code });
  }
  expect(await look(phone)).toMatchObject({
    you: { name: 'Annabel' },
    hosting: {},
    players: [{ total: 50 }],
  });
  expect((await phone.get('/api/rooms')).body.rooms).toMatchObject([{ roomId, round: 1 }]);
});

test('a retry opens no second room, and a host has a limit', async () => {
  const host = (await startServer()).player();
  const open = (key: number) => host.post('/api/rooms', undefined, { 'Idempotency-Key': `${key}` });
  const first = await open(0);
  for (let key = 1; key < MOST_ROOMS; key++) await open(key);
  expect([first.status, (await open(0)).body.roomId]).toEqual([201, first.body.roomId]);
  expect(refusalOf(await open(MOST_ROOMS))).toBe('409 too-many-rooms');
});
