import { formatCsv, parseRows } from '../files/csv.ts';
import { readBytes } from '../files/text.ts';
import { remembering } from '../game/collections.ts';
import type { NeighboursOf } from '../game/make/advice.ts';
import { type Neighbours, neighboursOf } from '../vectors/matrix/neighbours.ts';

/** One row a word: the word, then each neighbour and its cosine, nearest first. */
export function formatAdjacency(words: string[], neighbours: Neighbours): string {
  const ranks = Array.from({ length: neighbours.k }, (_, index) => index + 1);
  const header = ['word', ...ranks.flatMap((rank) => [`neighbour_${rank}`, `score_${rank}`])];
  // There are nearly a million cells but few different ones, so each is formatted once.
  const cells = words.map((word) => formatCsv([[word]]).trimEnd());
  const cosine = remembering((thousandths: number) => String(thousandths / 1000));
  const rows = cells.map((cell, row) => {
    const pairs = neighboursOf(neighbours, row).map(
      ({ index, score }) => `${cells[index]},${cosine(Math.round(score * 1000))}`,
    );
    return `${[cell, ...pairs].join()}\n`;
  });
  return formatCsv([header]) + rows.join('');
}

/** Reads each word's neighbours. A row is parsed only when it is asked for. */
export function readAdjacency(path: string): NeighboursOf {
  const lines = readBytes(path, Infinity).toString().split('\n').slice(1);
  const rows = new Map(lines.map((line) => [line.slice(0, line.indexOf(',')), line]));
  return (word) => {
    const row = rows.get(word) ?? '';
    const cells = row.includes('"') ? parseRows(row, path)[0].cells : row.split(',');
    return cells.flatMap((cell, at) => (at % 2 === 1 ? [{ word: cell, score: Number(cells[at + 1]) }] : []));
  };
}
