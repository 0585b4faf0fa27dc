import { describe, expect, test } from 'vitest';
import { wordsOf } from '../../game/board.ts';
import { seenIn } from '../../game/deal/history.ts';
import { gameView, submitView } from '../../server/contract.ts';
import { missesOf, rowsOf } from '../support/puzzle.ts';
import { startServer } from '../support/server.ts';

async function setUp(request = {}) {
  const server = await startServer();
  const player = server.player();
  const game = await player.start(request);
  return { server, player, game, answer: await server.answerTo(game) };
}

test('a game starts with sixteen words, four lives and an HttpOnly cookie', async () => {
  const response = await (await startServer()).player().post('/api/games', { mode: 'random' });
  expect(response.status).toBe(201);
  expect(response.get('Set-Cookie')?.[0]).toMatch(/HttpOnly; SameSite=Lax/);
  expect(gameView.parse(response.body)).toMatchObject({
    status: 'playing',
    level: 'normal',
    solved: [],
    livesLeft: 4,
    elapsedMs: 0,
  });
  expect(new Set(response.body.words).size).toBe(16);
});

test('three right rows win, with the time and the solution', async () => {
  const { server, player, game, answer } = await setUp();
  server.clock.now += 65_000;
  const { results, game: won } = submitView.parse((await player.submit(game, rowsOf(answer))).body);
  expect(results).toEqual(['correct', 'correct', 'correct']);
  expect(won).toMatchObject({ status: 'won', elapsedMs: 65_000, solution: { herrings: answer.herrings } });
  expect(won.solution?.categories).toEqual(
    answer.categories.map(({ label, words, notes }) => ({ label, words, notes })),
  );
  expect(won.solution?.traps.flatMap(({ herrings }) => herrings)).toEqual(answer.herrings);
});

test('four misses lose', async () => {
  const { player, game, answer } = await setUp();
  for (const row of missesOf(answer))
    expect((await player.submit(game, [row])).body.results).toEqual(['one-away']);
  expect(await player.look(game)).toMatchObject({
    status: 'lost',
    livesLeft: 0,
    solution: { bitten: answer.herrings },
  });
});

test('each level shows no more than it may', async () => {
  const { player, game, answer } = await setUp({ level: 'hard' });
  const told = (view: object) => {
    const texts = new Set();
    JSON.stringify({ ...view, words: undefined }, (key, value) => {
      if (!['status', 'level', 'startLevel', 'band'].includes(key)) texts.add(value);
      return value;
    });
    return [answer.categories.map(({ label }) => label), wordsOf(answer)].map(
      (secrets) => secrets.filter((secret) => texts.has(secret)).length,
    );
  };
  expect(told(game)).toEqual([0, 0]);
  expect(game.words).not.toEqual(wordsOf(answer));
  expect(told((await player.move(game, 'level', { level: 'normal' })).body)).toEqual([0, 3]);
  expect(told((await player.move(game, 'level', { level: 'easy' })).body)).toEqual([3, 3]);
  expect((await player.move(game, 'level', { level: 'hard' })).body.error.code).toBe('level-up');
  expect((await player.move(game, 'give-up')).body).toMatchObject({
    status: 'lost',
    startLevel: 'hard',
    level: 'easy',
  });
});

test('pausing hides the words and stops the clock', async () => {
  const { server, player, game, answer } = await setUp();
  await player.submit(game, [missesOf(answer)[0]]);
  server.clock.now += 2000;
  expect((await player.move(game, 'pause')).body).toMatchObject({
    status: 'paused',
    words: [],
    hints: [],
    guesses: [],
  });
  expect((await player.submit(game, rowsOf(answer))).status).toBe(409);
  server.clock.now += 60_000;
  expect((await player.move(game, 'resume')).body).toMatchObject({
    status: 'playing',
    words: game.words,
    elapsedMs: 2000,
  });
});

test('a malformed submit gets a clear 4xx and costs nothing', async () => {
  const { player, game, answer } = await setUp();
  const [row] = rowsOf(answer);
  const refusals = [
    [[[...row.slice(1), 'xyzzy']], 'unknown-word'],
    [[[...row.slice(1), row[1]]], 'repeated-word'],
    [[row.slice(1)], 'row-length'],
    [[missesOf(answer)[0], ['a']], 'row-length'],
    [[], 'row-count'],
    [[[1, 2, 3, 4]], 'bad-request'],
    [undefined, 'bad-request'],
  ];
  for (const [groups, code] of refusals) {
    expect(await player.submit(game, groups)).toMatchObject({
      status: 400,
      body: { error: { code, message: expect.any(String) } },
    });
  }
  expect(await player.look(game)).toEqual(game);
  await player.move(game, 'give-up');
  expect(await player.submit(game, [row])).toMatchObject({
    status: 409,
    body: { error: { code: 'game-over' } },
  });
});

test('a game answers only to its player, and two games do not touch', async () => {
  const { server, player, game, answer } = await setUp();
  const [stranger, second] = [server.player(), await player.start()];
  expect((await stranger.get(`/api/games/${game.id}`)).status).toBe(404);
  expect((await stranger.submit(game, rowsOf(answer))).status).toBe(404);
  await player.move(second, 'give-up');
  expect(await player.look(game)).toEqual(game);
});

test('a restart resumes the game', async () => {
  const { server, player, game, answer } = await setUp();
  const { body } = await player.submit(game, [rowsOf(answer)[1], missesOf(answer)[0]]);
  await server.stop();
  const restarted = await startServer({ DATABASE_URL: server.database });
  expect(await player.at(restarted.url).look(game)).toEqual(body.game);
});

test('a link gives another player the same puzzle', async () => {
  const { server, game } = await setUp();
  const friend = server.player();
  expect((await friend.start({ mode: 'puzzle', puzzleId: game.puzzleId })).words).toEqual(game.words);
  expect((await friend.start({ mode: 'puzzle', puzzleId: 'x' })).error.code).toBe('no-such-puzzle');
});

test('a winning submit, retried with its key, gets the same answer', async () => {
  const { player, game, answer } = await setUp();
  const send = async () => (await player.submit(game, rowsOf(answer), { 'Idempotency-Key': 'one' })).body;
  expect(await send()).toEqual(await send());
});

test('a player meets no label or decoy twice, and none that was on their daily', async () => {
  const server = await startServer();
  const [player, seen] = [server.player(), []];
  for (let count = 0; count < 50; count++) {
    server.clock.now++;
    const game = await player.start(count === 0 ? { mode: 'daily', date: '2026-12-21' } : {});
    seen.push(seenIn(await server.answerTo(game)));
  }
  for (const names of [seen.flatMap(({ labels }) => labels), seen.flatMap(({ decoys }) => decoys)])
    expect(new Set(names).size).toBe(names.length);
});

describe('the daily', () => {
  const daily = (date: string) => ({ mode: 'daily', date, level: 'easy' });

  test('is the same for everyone, and resumes for its player', async () => {
    const { server, player, game } = await setUp(daily('2026-12-21'));
    expect((await server.player().start(daily('2026-12-21'))).words).toEqual(game.words);
    expect(await player.post('/api/games', daily('2026-12-21'))).toMatchObject({
      status: 200,
      body: { id: game.id },
    });
  });

  test.each([
    ['2026-12-23', 'future-date'],
    ['1999-12-31', 'before-archive'],
    ['2026-02-30', 'bad-request'],
  ])('of %s is refused', async (date, code) => {
    expect((await (await startServer()).player().start(daily(date))).error.code).toBe(code);
  });

  test('repeats no label in 90 days, in whatever order they are dealt', async () => {
    const [player, labels] = [(await startServer()).player(), new Set()];
    for (let count = 0; count < 91; count++) {
      const date = new Date(Date.UTC(2026, 5, (count * 37) % 91)).toISOString().slice(0, 10);
      for (const { label } of (await player.start(daily(date))).hints) labels.add(label);
    }
    expect(labels.size).toBe(273);
  });

  test('counts for its own date when it ends after midnight, and once however often it is replayed', async () => {
    const { server, player, game, answer } = await setUp(daily('2026-12-21'));
    server.clock.now += 20 * 3_600_000;
    await player.submit(game, rowsOf(answer));
    await player.submit(await player.start({ mode: 'puzzle', puzzleId: game.puzzleId }), rowsOf(answer));
    expect((await player.get('/api/stats?today=2026-12-22')).body).toMatchObject({
      played: 1,
      won: 1,
      streak: { current: 1, best: 1 },
    });
    expect((await player.get('/api/dailies')).body.dailies).toEqual([{ date: '2026-12-21', status: 'won' }]);
  });
});
