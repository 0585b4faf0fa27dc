import { expect, test } from 'vitest';
import { readReview } from '../../catalog/review.ts';
import { kipper } from '../support/command.ts';
import { tempFile } from '../support/folders.ts';
import { missesOf, rowsOf } from '../support/puzzle.ts';
import { newPlayer, startServer } from '../support/server.ts';

const DAILY = { mode: 'daily', date: '2026-12-21' };

test("the crowd's figures come once the game is over", async () => {
  const server = await startServer();
  const [winner, loser, reader] = [server.player(), server.player(), server.player()];
  const [won, lost, own] = [await winner.start(DAILY), await loser.start(DAILY), await reader.start(DAILY)];
  const answer = await server.answerTo(won);
  server.clock.now += 42_000;
  await winner.submit(won, rowsOf(answer));
  await loser.submit(lost, [missesOf(answer)[2]]);
  await loser.move(lost, 'give-up');

  expect((await reader.get(`/api/games/${own.id}/crowd`)).status).toBe(409);
  await reader.move(own, 'give-up');
  expect((await reader.get(`/api/games/${own.id}/crowd`)).body).toEqual({
    players: 2,
    solveRate: 0.5,
    medianMs: 42_000,
    mostBitten: answer.herrings[2],
  });
});

test('flags come out as rows that review.csv takes', async () => {
  const server = await startServer();
  const player = server.player();
  const game = await player.start();
  const { categories, herrings } = await server.answerTo(game);
  const [{ label, words }] = categories;
  expect((await player.move(game, 'flags', { label })).status).toBe(409);
  await player.move(game, 'give-up');
  for (const word of ['', '', words[1], herrings[0]]) {
    server.clock.now++;
    await player.move(game, 'flags', { label, word, note: '=1, "no"' });
  }
  expect((await player.move(game, 'flags', { label: 'Other' })).status).toBe(400);

  const { stdout } = await kipper(['flags'], { env: { DATABASE_URL: server.database } });
  expect(readReview(tempFile('review.csv', stdout))).toMatchObject([
    { label, action: 'drop' },
    { label, action: 'remove', words: [words[1]] },
    { label, action: 'also', words: [herrings[0]] },
  ]);
});

test('a code joins two devices, works for no third, and expires', async () => {
  const server = await startServer();
  const [phone, laptop] = [server.player(), server.player()];
  await phone.move(await phone.start(), 'give-up');
  await laptop.move(await laptop.start(), 'give-up');
  const newCode = async () => (await phone.post('/api/transfers')).body.code;
  const claim = async (code: string) => (await laptop.post('/api/transfers/claim', { code })).status;

  const code = await newCode();
  expect([await claim(code.toLowerCase()), await claim(code)]).toEqual([200, 200]);
  expect((await server.player().post('/api/transfers/claim', { code })).status).toBe(404);
  for (const device of [phone, laptop]) expect((await device.get('/api/stats')).body.played).toBe(2);
  const stale = await newCode();
  server.clock.now += 3_600_001;
  expect(await claim(stale)).toBe(404);
});

test.each([
  ['repeats the claim', (device, code) => device.post('/api/transfers/claim', { code })],
  ['opens a page', (device) => device.get('/')],
  ['asks for its stats', (device) => device.get('/api/stats')],
])(
  'a device that never got the answer to its claim loses nothing when, days later, it %s',
  async (_, act) => {
    const server = await startServer();
    const [phone, laptop] = [server.player(), server.player()];
    for (const device of [phone, laptop]) await device.move(await device.start(), 'give-up');
    const { code } = (await phone.post('/api/transfers')).body;
    await newPlayer(server.url, { ...laptop.jar }).post('/api/transfers/claim', { code });
    await laptop.move(await laptop.start(), 'give-up');
    await phone.post('/api/transfers');
    server.clock.now += 3 * 86_400_000;

    expect((await act(laptop, code)).status).toBe(200);
    expect(laptop.jar).toEqual(phone.jar);
    expect((await phone.get('/api/stats')).body.played).toBe(3);
  },
);
