import { describe, expect, test } from 'vitest';
import { copyStore } from '../../server/store/copy.ts';
import { DATABASES } from '../support/databases.ts';
import { missesOf, PUZZLE, rowsOf, split } from '../support/puzzle.ts';
import { startServer } from '../support/server.ts';

const MADE = {
  title: 'Week 6',
  categories: PUZZLE.categories.map(({ label, words }) => ({ label, words })),
  herrings: PUZZLE.herrings,
};
const OTHER_HERRINGS = split('one two three four');

async function publish(settings = {}, puzzle: object = MADE) {
  const server = await startServer(settings);
  const maker = server.player();
  const { puzzleId } = (await maker.post('/api/puzzles', puzzle)).body;
  const begin = async (player = server.player()) => {
    const game = await player.start({ mode: 'puzzle', puzzleId });
    return { game, player, submit: async (rows: string[][]) => (await player.submit(game, rows)).body };
  };
  return { server, maker, puzzleId, path: `/api/puzzles/${puzzleId}`, begin };
}

describe.each(DATABASES.filter(({ isMissing }) => !isMissing))('on $name', ({ create }) => {
  test('an edit keeps the link, and a game that has begun keeps its board', async () => {
    const { maker, path, begin } = await publish({ DATABASE_URL: await create() });
    const early = await begin();
    expect((await maker.put(path, { herrings: OTHER_HERRINGS })).body).toMatchObject({
      ...MADE,
      herrings: OTHER_HERRINGS,
    });
    expect((await begin()).game.words).toEqual(expect.arrayContaining(OTHER_HERRINGS));
    expect((await early.submit(rowsOf(MADE))).game.solution.herrings).toEqual(MADE.herrings);
  });

  test('a delete ends the link, but not a game that has begun', async () => {
    const { maker, path, puzzleId, begin } = await publish(
      { DATABASE_URL: await create() },
      { ...MADE, title: undefined },
    );
    const early = await begin();
    await maker.delete(path);
    expect((await maker.get(`/p/${puzzleId}`)).status).toBe(404);
    expect((await maker.get('/api/puzzles')).body.puzzles).toEqual([]);
    expect((await early.submit(rowsOf(MADE))).game.status).toBe('won');
  });

  test("results are of others' first games, and start afresh only with a new answer", async () => {
    const { maker, path, begin } = await publish({ DATABASE_URL: await create() });
    const [miss] = missesOf(MADE);
    const [winner, loser] = [await begin(), await begin()];
    await winner.submit([miss]);
    await winner.submit(rowsOf(MADE));
    await loser.submit([miss, MADE.categories[1].words]);
    await loser.player.move(loser.game, 'give-up');
    for (const player of [maker, loser.player]) await (await begin(player)).submit(rowsOf(MADE));
    const counts = async () => [
      (await maker.get(`${path}/results`)).body.players,
      (await maker.get('/api/puzzles')).body.puzzles[0].players,
    ];

    expect((await maker.get(`${path}/results`)).body).toMatchObject({
      solveRate: 0.5,
      found: [1, 2, 1],
      bitten: [2, 0, 0, 0],
      mistakes: [{ words: miss, players: 2 }],
    });
    await maker.put(path, { title: 'Week 7', categories: MADE.categories.toReversed() });
    expect(await counts()).toEqual([2, 2]);
    await maker.put(path, { herrings: OTHER_HERRINGS });
    expect(await counts()).toEqual([0, 0]);
  });

  test('a retry makes no second puzzle', async () => {
    const { maker } = await publish({ DATABASE_URL: await create() });
    await Promise.all([1, 2, 3].map(() => maker.post('/api/puzzles', MADE, { 'Idempotency-Key': 'once' })));
    expect((await maker.get('/api/puzzles')).body.puzzles).toHaveLength(2);
  });

  test("a copy of the store, and a transfer code, carry a maker's puzzles", async () => {
    const { server, maker, path, begin } = await publish();
    await maker.put(path, { herrings: OTHER_HERRINGS });
    await (await begin()).submit(rowsOf(MADE));
    const { body: mine } = await maker.get('/api/puzzles');
    const { code } = (await maker.post('/api/transfers')).body;
    const target = await create();
    await copyStore(server.database, target);

    const phone = (await startServer({ DATABASE_URL: target })).player();
    await phone.post('/api/transfers/claim', { code });
    expect((await phone.get('/api/puzzles')).body).toEqual(mine);
    expect(mine.puzzles).toMatchObject([{ players: 1, herrings: OTHER_HERRINGS }]);
  });
});

test('nobody else may read, edit or delete a puzzle, and nobody a daily', async () => {
  const { server, maker, path } = await publish();
  const other = server.player();
  const daily = await other.start({ mode: 'daily', date: '2026-12-21' });
  for (const at of [path, `/api/puzzles/${daily.puzzleId}`]) {
    const answers = [other.get(at), other.get(`${at}/results`), other.put(at, MADE), other.delete(at)];
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([403, 403, 403, 403]);
  }
  for (const page of ['', '/edit', '/print'])
    expect((await other.get(path.replace('/api', '') + page)).status).toBe(403);
  expect((await other.get('/api/puzzles')).body.puzzles).toEqual([]);
  expect((await maker.get(path)).body).toMatchObject(MADE);
});

test('an edit that repeats a word is refused, and changes nothing', async () => {
  const { maker, path } = await publish();
  const { body } = await maker.put(path, { title: 'New', herrings: split('Keel a b c') });
  expect(body.error.message).toContain('"Keel" is on the board twice');
  expect((await maker.get(path)).body).toMatchObject(MADE);
});

test('with matchCase, letter case tells two tiles apart, and counts for no others', async () => {
  const { maker, path, begin } = await publish(
    {},
    { ...MADE, herrings: split('Keel a b c'), matchCase: true },
  );
  const { submit } = await begin();
  expect((await submit([split('KEEL mast hull bow')])).error.code).toBe('unknown-word');
  expect((await submit([split('Keel mast hull bow')])).results).toEqual(['one-away']);
  expect((await submit([split('keel MAST Hull bow')])).results).toEqual(['correct']);
  expect((await maker.put(path, { title: 'New' })).status).toBe(200);
});
