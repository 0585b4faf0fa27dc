import { describe, expect, test } from 'vitest';
import { DATABASES } from '../../support/databases.ts';
import { BOAT, HERRINGS, missesOf, PUZZLE, rowsOf } from '../../support/puzzle.ts';
import { openRoom, refusalOf, watch } from '../../support/room.ts';
import { startServer } from '../../support/server.ts';

for (const { name, create, isMissing } of DATABASES) {
  describe.skipIf(isMissing)(name, () => {
    const withRoom = async (source = {}) => {
      const server = await startServer({ DATABASE_URL: await create() });
      return { server, ...(await openRoom(server, source)) };
    };

    test('everyone plays one board, the last to finish ends the round, and totals run on', async () => {
      const { server, join, next, look, roomId } = await withRoom({ band: 'medium' });
      const [ann, bo] = [await join('Ann'), await join('Bo')];
      expect(await look()).toMatchObject({ path: `/r/${roomId}`, round: 0, phase: 'lobby', you: null });
      expect(refusalOf(await ann.post('/api/games', { mode: 'room', roomId }))).toBe('409 no-round');

      await next();
      const [hers, his] = [await ann.play(), await bo.play()];
      expect([his.words, his.band, (await bo.play()).id]).toEqual([hers.words, 'medium', his.id]);
      const answer = await server.answerTo(his);
      await bo.submit(his, [missesOf(answer)[0]]);
      await ann.win();
      expect((await look()).players).toMatchObject([
        { name: 'Ann', status: 'won', solved: 3, livesLeft: 4, total: 50 },
        { name: 'Bo', status: 'playing', solved: 0, livesLeft: 3, total: 0 },
      ]);

      expect((await bo.win()).solution.herrings).toEqual(answer.herrings);
      const { phase, reveal } = await look(ann);
      expect([phase, reveal.categories[0].finders]).toEqual(['over', 2]);
      expect(reveal.herrings.map(({ biters }) => biters)).toEqual([['Bo'], [], [], []]);

      await next({ band: 'tough' });
      const late = await join('Cy');
      expect(await late.play()).toMatchObject({ band: 'tough', words: (await bo.play()).words });
      await bo.win();
      expect((await look()).players).toMatchObject([
        { name: 'Bo', points: 50, total: 95 },
        { name: 'Ann', status: 'waiting', total: 50 },
        { name: 'Cy', status: 'playing', total: 0 },
      ]);
    });

    test('the host ends a round that a straggler holds up, or removes them', async () => {
      const { server, host, api, join, next, look, roomId } = await withRoom();
      const [ann, slow] = [await join('Ann'), await join('Slow')];
      await next();
      const game = await slow.play();
      const [row, other] = rowsOf(await server.answerTo(game));
      await slow.submit(game, [row]);
      expect((await host.post(`${api}/end`)).body.players[0]).toMatchObject({ status: 'lost', total: 10 });
      expect(refusalOf(await slow.submit(game, [other]))).toBe('409 game-over');
      expect((await slow.look(game)).solution).toBeDefined();
      expect((await slow.get('/api/stats')).body.played).toBe(0);

      await next();
      expect((await host.post(`${api}/end`, { round: 1 })).body.phase).toBe('playing');
      await ann.win();
      await host.post(`${api}/remove`, { id: slow.id });
      expect(await look(slow)).toMatchObject({
        phase: 'over',
        players: [{ name: 'Ann' }],
        you: { isRemoved: true },
      });
      expect(refusalOf(await slow.post(`${api}/join`, { name: 'Back' }))).toBe('403 removed');
      expect(refusalOf(await slow.post('/api/games', { mode: 'room', roomId }))).toBe('403 removed');
      await host.post(`${api}/readmit`, { id: slow.id });
      expect((await slow.post(`${api}/join`, { name: 'Back' })).body.players).toHaveLength(2);
    });

    test('a repeated next skips no round, however it is sent', async () => {
      const { server, host, api, join } = await withRoom();
      const ann = await join('Ann');
      const next = async (body?, headers?) => (await host.post(`${api}/next`, body, headers)).body.round;
      expect([...(await Promise.all([next(), next(), next()])), await next()]).toEqual([1, 1, 1, 1]);

      await ann.play();
      const key = { 'Idempotency-Key': 'once' };
      expect(await next({}, key)).toBe(2);
      server.clock.now += 60_000;
      await ann.play();
      expect([await next({}, key), await next({ round: 2 })]).toEqual([2, 2]);
      expect(await Promise.all([next({ round: 3 }), next({ round: 3 })])).toEqual([3, 3]);
      expect(refusalOf(await host.post(`${api}/next`, { round: 5 }))).toBe('409 wrong-round');
      server.clock.now += 60_000;
      expect(await next()).toBe(4);
    });

    test('nothing gives the answer to a player who has finished while others play', async () => {
      const { server, host, api, join, next } = await withRoom();
      const [ann] = [await join('Ann'), await join('Bo')];
      const stream = await watch(`${server.url}${api}/events`, host);
      await next();
      const game = await ann.play();
      const answer = await server.answerTo(game);
      for (const miss of missesOf(answer)) await ann.submit(game, [miss]);
      await stream.sees({ players: [{ status: 'lost' }, { status: 'waiting' }] });

      const told = [await ann.get(api), await host.get(api), await host.get(`${api}/results.csv`)];
      const said = [stream.text, ...told.map(({ text }) => text.replace(/^.*\r\n/, ''))].join();
      const values = said.replace(/"\w+":|"(playing|lobby|waiting|lost|gentle|normal|absent)"/g, '');
      for (const secret of [...answer.tiles, ...answer.categories.map(({ label }) => label)])
        expect(values).not.toContain(`"${secret}`);
      expect(await ann.look(game)).toMatchObject({ status: 'lost', solved: [] });
      expect(await ann.look(game)).not.toHaveProperty('solution');

      const sketch = { categories: [{ label: '', words: game.words.slice(0, 4) }], herrings: [] };
      const other = server.player();
      const tries = [
        await ann.get(`/api/games/${game.id}/crowd`),
        await ann.move(game, 'flags', { label: answer.categories[0].label }),
        await ann.post('/api/puzzles/finish', sketch),
        await other.post('/api/games', { mode: 'puzzle', puzzleId: game.puzzleId }),
        await other.post('/api/rooms', { puzzleId: game.puzzleId }),
        await other.get(`/p/${game.puzzleId}`),
      ];
      expect(tries.map(({ status }) => status)).toEqual(tries.map(() => 409));

      await host.post(`${api}/end`);
      expect((await ann.look(game)).solution.herrings).toEqual(answer.herrings);
      expect((await other.get(`/p/${game.puzzleId}`)).status).toBe(200);
    });
  });
}

test('a made puzzle is played for one round, and its link is kept back until that is over', async () => {
  const server = await startServer();
  const { puzzleId } = (await server.player().post('/api/puzzles', { ...PUZZLE, title: 'Ahoy' })).body;
  const { host, api, join, next } = await openRoom(server, { puzzleId, level: 'hard' });
  const ann = await join('Ann');
  expect((await next()).title).toBe('Ahoy');
  const game = await ann.play();
  expect([game.words, game.hints]).toEqual([expect.arrayContaining([...BOAT, ...HERRINGS]), []]);
  expect(game.puzzleId).not.toBe(puzzleId);
  expect((await host.get(`${api}/board`)).body).toEqual({ round: 1, words: game.words });

  await ann.move(game, 'level', { level: 'easy' });
  expect((await ann.submit(game, rowsOf(PUZZLE))).body.game.puzzleId).toBe(puzzleId);
  expect(await next()).toMatchObject({ title: '', players: [{ total: 40 }] });
  expect((await ann.play()).words).not.toEqual(game.words);
});

test("a list's boards are played, and a source that has gone leaves the round as it was", async () => {
  const server = await startServer();
  const host = server.player();
  const { listId, words } = (await host.post('/api/lists', { title: 'Pets', text: 'cat, dog, rabbit' })).body;
  const { api, join, next, look } = await openRoom(server, { listId }, host);
  const ann = await join('Ann');
  await next();
  const game = await ann.play();
  expect([game.title, game.listId, game.words.some((word) => words.includes(word))]).toEqual([
    'Pets',
    null,
    true,
  ]);
  await host.delete(`/api/lists/${listId}`);
  expect(refusalOf(await host.post(`${api}/next`))).toBe('404 no-such-list');
  expect(await look()).toMatchObject({ round: 1, phase: 'playing' });
  expect(await next({})).toMatchObject({ round: 2, title: '' });
});

test("a room's games do not move a player's own band", async () => {
  const server = await startServer();
  const { join, next } = await openRoom(server);
  const ann = await join('Ann');
  for (let round = 0; round < 5; round++) {
    await next();
    await ann.win();
  }
  expect((await ann.start()).band).toBe('gentle');
});

test('only the host runs a room, and only those who have joined play in it', async () => {
  const server = await startServer();
  const { api, join, next, roomId } = await openRoom(server);
  const ann = await join('Ann');
  await next();
  const tries = [
    ...['next', 'end', 'remove', 'readmit'].map((move) => ann.post(`${api}/${move}`, { id: ann.id })),
    ...['board', 'results.csv'].map((part) => ann.get(`${api}/${part}`)),
    ann.delete(api),
  ];
  expect(new Set((await Promise.all(tries)).map(refusalOf))).toEqual(new Set(['403 not-yours']));
  expect(refusalOf(await server.player().post('/api/games', { mode: 'room', roomId }))).toBe(
    '403 not-joined',
  );
  expect((await ann.get(api)).body).not.toHaveProperty('hosting');
});
