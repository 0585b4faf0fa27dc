import { expect, test } from 'vitest';
import { rowsOf } from '../support/puzzle.ts';
import { startServer } from '../support/server.ts';

const MADE = {
  title: '"><script>alert(1)</script>',
  categories: [
    { label: "'; drop table games; --", words: ['ice cream', 'Hot Dog', '<b>pie</b>', '__proto__'] },
    { label: '四季', words: ['春', '夏', '秋', '冬'] },
    { label: 'ألوان', words: ['أحمر', 'أزرق', 'أخضر', '🐟'] },
  ],
  herrings: ['one', 'two', 'three', 'four'],
};

test('a made puzzle takes phrases and any script, and its text stays text', async () => {
  const server = await startServer();
  const [maker, friend] = [server.player(), server.player()];
  const { puzzleId, path } = (await maker.post('/api/puzzles', MADE)).body;
  const { text } = await friend.get(path);
  expect(text).toContain('&lt;script&gt;alert(1)');
  expect(text).not.toMatch(/<script>alert|ice cream/);

  for (const player of [maker, friend]) {
    const { body } = await player.submit(await player.start({ mode: 'puzzle', puzzleId }), rowsOf(MADE));
    expect(body.game.solution.categories).toEqual(MADE.categories);
  }
  expect((await friend.get('/api/stats')).body.played).toBe(1);
  expect((await maker.get('/api/stats')).body.played).toBe(0);
});

test.each([
  ['HOT DOG', 'on the board twice'],
  [' \u200b', 'it is empty'],
  ['x'.repeat(31), 'longer than 30'],
  ['\x1b[2J', 'control character'],
])('the herring %j is refused', async (word, reason) => {
  const response = await (await startServer())
    .player()
    .post('/api/puzzles', { ...MADE, herrings: [word, 'a', 'b', 'c'] });
  expect([response.status, response.body.error.message]).toEqual([400, expect.stringContaining(reason)]);
});

test('advice suggests members and herrings', async () => {
  const sketch = { categories: [{ label: '', words: ['oak', 'maple'] }], herrings: [] };
  const { body } = await (await startServer()).player().post('/api/puzzles/advice', sketch);
  expect(body.members[0]).toContain('birch');
  expect(body.herrings.length).toBeGreaterThan(0);
});

test("advice is withheld on the words of the player's running game", async () => {
  const player = (await startServer()).player();
  const game = await player.start();
  const ask = async () =>
    (await player.post('/api/puzzles/advice', { categories: [], herrings: game.words.slice(0, 4) })).status;
  expect(await ask()).toBe(409);
  await player.move(game, 'give-up');
  expect(await ask()).toBe(200);
});

test("neither a label nor one word draws out the answer of the player's running game", async () => {
  const server = await startServer();
  const player = server.player();
  const game = await player.start();
  const [{ label, words }] = (await server.answerTo(game)).categories;
  for (const row of [
    { label, words: [] },
    { label: '', words: words.slice(0, 1) },
  ]) {
    for (const help of ['finish', 'advice']) {
      const { body } = await player.post(`/api/puzzles/${help}`, { categories: [row], herrings: [] });
      const offered = [body.members?.[0], body.categories?.[0].words].flat();
      expect(words.slice(1).filter((word) => offered.includes(word))).toEqual([]);
    }
  }
  const { body } = await player.post('/api/puzzles/finish', {
    categories: [],
    herrings: game.words.slice(0, 4),
  });
  expect(body.error.code).toBe('game-in-play');
});
