import { expect, test } from 'vitest';
import { SHIPPED_DATA } from '../../catalog/data-folder.ts';
import { loadDeck } from '../../catalog/deck.ts';
import { seenIn } from '../../game/deal/history.ts';
import { seededRandom } from '../../game/random.ts';
import { watchForRush } from '../../server/rush.ts';
import { createStock } from '../../server/stock.ts';
import { PUZZLE, rowsOf } from '../support/puzzle.ts';
import { startServer } from '../support/server.ts';

test('a newcomer starts gentle, is moved by the results of their own games, and may choose', async () => {
  const server = await startServer();
  const player = server.player();
  const play = async (isWon: boolean, request = {}) => {
    server.clock.now++;
    const game = await player.start(request);
    await (isWon ? player.submit(game, rowsOf(await server.answerTo(game))) : player.move(game, 'give-up'));
    return game.band;
  };
  const bands = [
    await play(true),
    await play(true),
    await play(false, { mode: 'daily', date: '2026-12-20' }),
  ];
  for (const isWon of [true, false, false, true]) bands.push(await play(isWon));
  bands.push(await play(true, { band: 'tough' }));
  expect(bands.join(' ')).toBe('gentle gentle tough gentle medium medium gentle tough');
  expect((await player.get('/api/stats')).body.bands).toMatchObject([
    { band: 'gentle', played: 4, won: 4 },
    { band: 'medium', played: 2, won: 0, bestMs: null },
    { band: 'tough', played: 2, won: 1 },
  ]);
  expect((await player.start({ band: 'fiendish' })).error.code).toBe('bad-request');
});

test('a made puzzle has no band, and no definitions', async () => {
  const player = (await startServer()).player();
  const { puzzleId } = (await player.post('/api/puzzles', PUZZLE)).body;
  const { body } = await player.move(await player.start({ mode: 'puzzle', puzzleId }), 'give-up');
  expect([body.band, body.solution.definitions]).toEqual([null, {}]);
});

test('in a rush, boards are shared between players, but never against what a player has seen', () => {
  const [stock, random] = [createStock(loadDeck(SHIPPED_DATA)), seededRandom('stock')];
  const first = new Set(Array.from({ length: 256 }, () => stock(random, { band: 'medium' }, true)));
  expect(first.size).toBe(256);

  const history = [];
  const boards = Array.from({ length: 40 }, () => {
    const board = stock(random, { band: 'medium', history }, true);
    history.unshift(seenIn(board));
    return board;
  });
  expect(boards.filter((board) => first.has(board)).length).toBeGreaterThan(30);
  expect(new Set(history.flatMap(({ labels }) => labels)).size).toBe(120);
  expect(first.has(stock(random, { band: 'medium' }, false))).toBe(false);
});

test('a rush begins with a crowd, outlasts its wave, and ends when jobs come one at a time', async () => {
  const during = watchForRush();
  const job = () => during(async (isRush) => Number(isRush));
  const wave = await Promise.all(Array.from({ length: 7 }, job));
  expect([...wave, await job(), await job(), await job()].join('')).toBe('0000111110');
});
