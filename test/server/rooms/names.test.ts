import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { readBlockList } from '../../../catalog/blocked.ts';
import { SHIPPED_DATA } from '../../../catalog/data-folder.ts';
import { MOST_PLAYERS } from '../../../server/rooms/limits.ts';
import { allowsName } from '../../../server/rooms/nicknames.ts';
import { openStore } from '../../../server/store/store.ts';
import { openRoom, refusalOf } from '../../support/room.ts';
import { NOON, startServer } from '../../support/server.ts';

const blockList = readBlockList(SHIPPED_DATA);

test('ordinary names are allowed, though they hold or are a listed word', () => {
  const names = `Cassandra, Ana L, Dickens, Hancock, Titus, Jesús, Shiv, Gunner, Tor, Willie, Abid, Ms Lynch,
    Mr Hicks, Ho Yin, O’Brien, Jean-Luc, Sam 2, J.J., Nguyễn, 李明, محمد, Table 5, 🐟, constructor`;
  expect(names.split(/,\s+/).filter((name) => !allowsName(blockList, name))).toEqual([]);
});

test('a blocked word is refused in its common disguises', () => {
  const names = [
    'Moron',
    'big moron',
    'BigMoron',
    'moron99',
    'm0r0n',
    'm.o.r.o.n',
    'ｍｏｒｏｎ',
    'Nazis',
    'sh!t',
  ];
  expect(names.filter((name) => allowsName(blockList, name))).toEqual([]);
});

test('a name that is blocked, empty or taken is refused with its cause, and a player may change theirs', async () => {
  const server = await startServer();
  const { api, join, look } = await openRoom(server);
  const ann = await join('  Ann   Lee ');
  const joinAs = async (name) => refusalOf(await server.player().post(`${api}/join`, { name }));
  expect(await Promise.all(['idiot', ' ', '\u200b', 'x'.repeat(31), 'ann lee'].map(joinAs))).toEqual([
    '400 blocked-name',
    '400 bad-request',
    '400 bad-request',
    '400 bad-request',
    '409 name-taken',
  ]);
  expect((await Promise.all(['Bo', 'Bo'].map(joinAs))).sort()).toEqual(['200 undefined', '409 name-taken']);
  await ann.post(`${api}/join`, { name: 'Annie' });
  expect((await look()).players).toMatchObject([{ id: ann.id, name: 'Annie' }, { name: 'Bo' }]);
});

test('a full room turns the next player away', async () => {
  const server = await startServer();
  const { api, roomId, join } = await openRoom(server);
  const { members, close } = await openStore(server.database);
  for (let seat = 1; seat < MOST_PLAYERS; seat++)
    await members.join(roomId, { player: `${seat}`, name: `Pupil ${seat}` }, () => {}, NOON);
  await close();
  await join('Last');
  expect(refusalOf(await server.player().post(`${api}/join`, { name: 'Late' }))).toBe('409 room-full');
});

test('in the results file, every name stays text', async () => {
  const server = await startServer();
  const { host, api, join, next } = await openRoom(server);
  const names = ['Zoë, "Z"; 李', '=1+1', '@home', '-2', '007', '1/2'];
  const players = [];
  for (const name of names) players.push(await join(name));
  await next();
  await players[0].win();
  const { text, headers } = await host.get(`${api}/results.csv`);
  expect(headers['content-disposition']).toContain('kipper-room-2026-12-21.csv');
  const { data } = Papa.parse(text, { header: true, skipEmptyLines: true });
  expect(data.map(({ Name }) => Name)).toEqual([names[0], ...names.slice(1).map((name) => `'${name}`)]);
  expect(data.slice(0, 2)).toMatchObject([
    { Round: '1', Points: '50', Result: 'won', Groups: '3' },
    { Points: '0', Result: 'absent' },
  ]);
});
