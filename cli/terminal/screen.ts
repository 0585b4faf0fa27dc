import { GROUP_SIZE, type Puzzle } from '../../game/board.ts';
import { faceOf } from '../../game/letter-case.ts';
import { bittenIn, explain, hintsOf } from '../../game/play/reveal.ts';
import { type Game, LIVES, lockedWords } from '../../game/play/rules.ts';
import { printable, withNotes } from '../output.ts';

/** ANSI styles: black on the colour of each row, and the rest. */
const ROW_STYLES = ['30;43', '30;42', '30;46', '30;45'];
const [BOLD, RED] = ['1', '1;31'];

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const HAS_COLOUR = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY && TERM !== 'dumb');

/** The solved rows, the words still in play, what the level gives away, and the lives. */
export function drawGame(game: Game): string {
  const { puzzle, solved, livesLeft } = game;
  const locked = lockedWords(game);
  const hints = hintsOf(game).map(
    ({ pin, label }) => shout([pin], puzzle.tiles) + (label ? ` (${printable(label)})` : ''),
  );
  return [
    '',
    ...solved.map((index) => drawGroup(puzzle, index, '✓')),
    ...drawTable(
      puzzle.tiles.filter((tile) => !locked.includes(tile)),
      puzzle.tiles,
    ),
    ...(hints.length > 0 ? [`One from each group: ${hints.join(', ')}`] : []),
    `Lives: ${paint(RED, '><> '.repeat(livesLeft))}${'    '.repeat(LIVES - livesLeft)}${livesLeft} of ${LIVES}`,
  ].join('\n');
}

export function drawResult(game: Game): string {
  const { puzzle, solved, status, bankedMs } = game;
  const seconds = Math.floor(bankedMs / 1000);
  const time = [Math.floor(seconds / 60), seconds % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
  const bitten = bittenIn(game);
  return [
    '',
    paint(BOLD, status === 'won' ? `You won in ${time}!` : `You lost after ${time}. The answers:`),
    ...puzzle.categories.map((_, index) => drawGroup(puzzle, index, solved.includes(index) ? '✓' : '✗')),
    ...(puzzle.herrings.length > 0
      ? [`Red herrings: ${paint(RED, shout(puzzle.herrings, puzzle.tiles))}`]
      : []),
    ...puzzle.traps.map((trap) => printable(explain(trap, puzzle))),
    ...(bitten.length > 0 ? [`You bit on ${shout(bitten, puzzle.tiles)}.`] : []),
  ].join('\n');
}

export function shout(words: string[], tiles = words): string {
  return printable(words.map((word) => faceOf(word, tiles)).join(', '));
}

function drawGroup({ categories, tiles }: Puzzle, index: number, mark: string): string {
  const group = categories[index];
  const words = withNotes(group, (word) => shout([word], tiles));
  return paint(ROW_STYLES[index], ` ${mark} ${printable(group.label)}: ${words.join(', ')} `);
}

function drawTable(words: string[], tiles: string[]): string[] {
  const cells = words.map((word) => shout([word], tiles));
  const width = Math.max(...cells.map(({ length }) => length));
  const rule = (left: string, middle: string, right: string): string =>
    left +
    Array(GROUP_SIZE)
      .fill('─'.repeat(width + 2))
      .join(middle) +
    right;
  const rows = Array.from({ length: cells.length / GROUP_SIZE }, (_, row) => {
    const padded = cells
      .slice(row * GROUP_SIZE, (row + 1) * GROUP_SIZE)
      .map((cell) => paint(BOLD, cell.padEnd(width)));
    return `│ ${padded.join(' │ ')} │`;
  });
  return [rule('┌', '┬', '┐'), rows.join(`\n${rule('├', '┼', '┤')}\n`), rule('└', '┴', '┘')];
}

function paint(style: string, text: string): string {
  return HAS_COLOUR ? `\x1b[${style}m${text}\x1b[0m` : text;
}
