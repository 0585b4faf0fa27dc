import { sql } from 'kysely';
import { describe, expect, onTestFinished, test } from 'vitest';
import { giveUp, startGame } from '../../game/play/rules.ts';
import { backUp, copyStore } from '../../server/store/copy.ts';
import { openDatabase } from '../../server/store/database.ts';
import type { GameRecord } from '../../server/store/games.ts';
import { openStore } from '../../server/store/store.ts';
import { DATABASES, newSqlite } from '../support/databases.ts';
import { missesOf, PUZZLE } from '../support/puzzle.ts';
import { NOON, startServer } from '../support/server.ts';

const record = (id: string, more: Partial<GameRecord> = {}): GameRecord => ({
  id,
  player: 'ann',
  puzzleId: `puzzle-${id}`,
  date: null,
  title: null,
  counts: true,
  game: startGame(PUZZLE, 'hard', NOON),
  revision: 0,
  ...more,
});
const lost = (id: string, more: Partial<GameRecord> = {}) =>
  record(id, { game: giveUp(record(id).game, NOON + 1234), ...more });
const CONTENT = { list: { words: ['oak'], groups: [], isYoung: true }, dropped: [], skipped: [], notes: [] };
const list = (id: string, more = {}) => ({ id, maker: 'ann', title: '春; --', content: CONTENT, ...more });
const DATE = '2026-12-21';

for (const { name, create, isMissing } of DATABASES) {
  const open = async (url?: string) => {
    const store = await openStore(url ?? (await create()));
    onTestFinished(store.close);
    return store;
  };

  describe.skipIf(isMissing)(`the store on ${name}`, () => {
    test('gives a game back whole, to its player alone', async () => {
      const { games } = await open();
      const game = record('a', { title: "Ann's 🐟; --", receipt: { key: 'k', results: ['wrong'] } });
      await games.add(game, NOON);
      expect(await games.find('a', 'ann')).toEqual(game);
      expect(await games.find('a', 'bo')).toBeUndefined();
    });

    test('saves only one of two moves from the same state', async () => {
      const { games } = await open();
      await games.add(record('a'), NOON);
      expect((await Promise.all([games.save(lost('a'), NOON), games.save(lost('a'), NOON)])).sort()).toEqual([
        false,
        true,
      ]);
    });

    test('keeps one game of a daily for each player', async () => {
      const { games } = await open();
      const add = (id: string, player: string) => games.add(record(id, { player, date: DATE }), NOON);
      expect([await add('a', 'ann'), await add('b', 'ann'), await add('c', 'bo')]).toEqual([
        true,
        false,
        true,
      ]);
    });

    test('prunes abandoned games, and keeps results, live games and made puzzles', async () => {
      const { games, puzzles, results } = await open();
      await puzzles.add({ id: 'made', puzzle: PUZZLE, date: null, title: '', maker: 'ann' }, 0);
      for (const game of [record('old'), record('live'), lost('done')]) await games.add(game, 0);
      await games.save(record('live'), NOON);
      expect(await games.prune(NOON, 10)).toBe(1);
      expect(await games.find('old', 'ann')).toBeUndefined();
      expect(await results.ofPlayer('ann')).toMatchObject([
        { puzzleId: 'puzzle-done', won: false, elapsedMs: 1234 },
      ]);
      expect((await puzzles.find('made'))?.puzzle).toEqual(PUZZLE);
    });

    test('merges two players who both had one daily', async () => {
      const { games, transfers } = await open();
      await games.add(record('a', { date: DATE }), NOON);
      await games.add(lost('b', { date: DATE, player: 'bo' }), NOON);
      await transfers.offer('CODE', 'ann', NOON + 1);
      expect(await transfers.claim('CODE', 'bo', NOON)).toBe('ann');
      expect(await games.dailies('ann')).toEqual([{ date: DATE, status: 'lost' }]);
      expect((await games.find('a', 'ann'))?.date).toBeNull();
    });

    test("holds a player's lists to the limit, even when they come at once, and knows a repeat", async () => {
      const { lists } = await open();
      const added = await Promise.all([...'abcd'].map((id) => lists.add(list(id, { key: id }), 2, NOON)));
      const [id, ...rest] = added.filter(Boolean);
      expect(rest).toHaveLength(1);
      expect(await lists.add(list('again', { key: id }), 2, NOON)).toBe(id);
      expect(await lists.add(list('e', { maker: 'bo', key: id }), 2, NOON)).toBe('e');
    });

    test('changes only the given part of a list, and moves it with a code', async () => {
      const { lists, transfers } = await open();
      await lists.add(list('a'), 1, 0);
      await lists.change('a', { content: { ...CONTENT, dropped: ['Trees'] } }, NOON);
      await transfers.offer('CODE', 'bo', NOON + 1);
      await transfers.claim('CODE', 'ann', NOON);
      expect(await lists.ofMaker('bo')).toEqual([
        { id: 'a', maker: 'bo', title: '春; --', wordCount: 1, revision: 1, changedAt: NOON },
      ]);
      await lists.change('a', { title: '' }, NOON);
      expect((await lists.contentOf('a'))?.dropped).toEqual(['Trees']);
    });

    test("remembers a board's listed words in any mode, and its link goes with its list", async () => {
      const { games, history, lists, puzzles, results } = await open();
      const game = giveUp(startGame({ ...PUZZLE, listed: ['keel', 'cello'] }, 'hard', NOON), NOON);
      await lists.add(list('week', { maker: 'bo' }), 1, 0);
      await games.add(record('a', { game, mode: 'random' }), 1);
      await games.add(record('b', { game, mode: 'list', title: '', listId: 'week' }), 2);
      const seen = { met: ['keel'], strays: ['cello'], missed: ['keel'] };
      expect(await history.ofPlayer('ann', 9)).toMatchObject([
        { ...seen, isOwn: false },
        { ...seen, isOwn: true },
      ]);
      expect(await history.inList('ann', 'week', 9)).toMatchObject([{ ...seen, isOwn: true }]);
      expect(await results.ofList('week', 'bo', 9)).toEqual([
        { player: 'ann', shown: ['keel', 'cello'], missed: ['keel'] },
      ]);
      expect((await puzzles.find('puzzle-b'))?.listId).toBe('week');
      expect([await lists.remove('week'), await lists.remove('week')]).toEqual([true, false]);
      expect(await puzzles.find('puzzle-b')).toBeUndefined();
    });

    test('keeps one of a repeated flag', async () => {
      const { flags } = await open();
      const flag = {
        player: 'ann',
        puzzleId: 'p',
        label: 'Trees',
        origin: 'mined',
        word: 'ash',
        isMember: true,
      } as const;
      for (const note of ['first', 'second']) await flags.add({ ...flag, note }, NOON);
      expect(await flags.all()).toEqual([{ ...flag, note: 'second' }]);
    });

    test('refuses a database from a newer version', async () => {
      const url = await create();
      const db = await openDatabase(url);
      await sql`insert into kysely_migration values ('999-future', '2099-01-01')`.execute(db);
      await db.destroy();
      await expect(openStore(url)).rejects.toThrow('newer version of Kipper');
    });

    test('takes a copy of a backup of a live SQLite store, once', async () => {
      const [live, backup, target] = [await newSqlite(), await newSqlite(), await create()];
      const { games, lists } = await open(live);
      for (let index = 0; index < 11; index++) await lists.add(list(`list-${index}`), 11, NOON);
      for (let index = 0; index < 501; index++) await games.add(record(`game-${index}`), NOON);
      await backUp(live, backup);
      await expect(backUp(live, backup)).rejects.toThrow('exists already');
      expect(await copyStore(backup, target)).toEqual({
        puzzles: 0,
        lists: 11,
        rooms: 0,
        members: 0,
        rounds: 0,
        games: 501,
        flags: 0,
        transfers: 0,
      });
      expect(await (await open(target)).games.find('game-500', 'ann')).toEqual(record('game-500'));
      await expect(copyStore(backup, target)).rejects.toThrow('already holds lists');
    });

    test('charges one life for twenty identical submits at once', async () => {
      const server = await startServer({ DATABASE_URL: await create() });
      const player = server.player();
      const game = await player.start();
      const [miss] = missesOf(await server.answerTo(game));
      const answers = await Promise.all(Array.from({ length: 20 }, () => player.submit(game, [miss])));
      expect(answers.map(({ body }) => [body.results, body.game.livesLeft])).toEqual(
        Array(20).fill([['one-away'], 3]),
      );
    });
  });
}
