import { expect, test } from 'vitest';
import { drawResult } from '../../cli/terminal/screen.ts';
import { takeTurn } from '../../cli/terminal/turn.ts';
import { giveUp, startGame } from '../../game/play/rules.ts';
import { kipper, kipperJson } from '../support/command.ts';
import { SMALL_DATA } from '../support/data.ts';
import { missesOf, PUZZLE, rowsOf } from '../support/puzzle.ts';

const board = () => kipperJson(['deal', '--seed', 'cod', '--data', SMALL_DATA]);
const play = (lines: string[], args: string[] = [], env = {}) =>
  kipper(['play', '--seed', 'cod', '--data', SMALL_DATA, ...args], { input: lines.join('\n'), env });
const type = (...lines: string[]) =>
  lines.reduce((turn, line) => takeTurn(turn, line, 0), { game: startGame(PUZZLE, 'hard', 0), pending: [] });

test('words may come in any case, on one line or one at a time', () => {
  expect(type('KEEL, Mast hull bow', 'star', 'jelly sword', 'CAT').game.solved).toEqual([0, 2]);
});

test('a typo costs nothing, and the words that were right are kept', () => {
  expect(type('keel mast hul bow')).toMatchObject({
    pending: ['keel', 'mast', 'bow'],
    message: 'Not in play: HUL. No life lost.',
  });
  expect(type('keel mast hul bow', 'hull').game).toMatchObject({ livesLeft: 4, solved: [0] });
});

test('a win shows the answers, and offers another game', async () => {
  const answer = await board();
  const { status, stdout } = await play([...rowsOf(answer).map((row) => row.join(' ')), 'y']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/You won in \d\d:\d\d.*Red herrings.*Play again.*┌.*Thanks for playing/s);
  expect(stdout).toContain(answer.categories[0].label);
});

test('four misses lose', async () => {
  expect((await play(missesOf(await board()).map((row) => row.join(' ')))).stdout).toMatch(
    /(One away.*){4}You lost/s,
  );
});

test('connections mode has four groups and no herrings', async () => {
  const { stdout } = await play(['/give-up'], ['--mode', 'connections']);
  expect(stdout.match(/✗/g)).toHaveLength(4);
  expect(stdout).not.toContain('herrings');
});

test('NO_COLOR turns colour off', async () => {
  expect((await play([], [], { FORCE_COLOR: '1' })).stdout).toContain('\x1b[');
  expect((await play([], [], { FORCE_COLOR: '1', NO_COLOR: '1' })).stdout).not.toContain('\x1b[');
});

test('deal and play take a band, and refuse one that there is not', async () => {
  expect((await kipperJson(['deal', '--band', 'tough', '--best'])).band).toBe('tough');
  expect((await kipper(['play', '--band', 'medium'])).stdout).toContain('A medium board.');
  expect((await kipper(['deal', '--band', 'spicy'])).stderr).toContain('gentle, medium, tough');
});

test('the answers show each note', () => {
  const categories = PUZZLE.categories.map((group) => ({ ...group, notes: { star: 'starfish' } }));
  expect(drawResult(giveUp(startGame({ ...PUZZLE, categories }, 'hard', 0), 0))).toContain(
    'STAR (starfish), JELLY,',
  );
});
