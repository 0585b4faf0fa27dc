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
      const { games } = await open(live);
      for (let index = 0; index < 501; index++) await games.add(record(`game-${index}`), NOON);
      await backUp(live, backup);
      await expect(backUp(live, backup)).rejects.toThrow('exists already');
      expect(await copyStore(backup, target)).toEqual({ puzzles: 0, games: 501, flags: 0, transfers: 0 });
      expect(await (await open(target)).games.find('game-500', 'ann')).toEqual(record('game-500'));
      await expect(copyStore(backup, target)).rejects.toThrow('already holds games');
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
