import { type Neighbours, neighboursOf } from '../vectors/neighbours.ts';
import { formatCsv } from './csv.ts';

/** One row a word: the word, then each neighbour and its cosine, nearest first. */
export function formatAdjacency(words: string[], neighbours: Neighbours): string {
  const ranks = Array.from({ length: neighbours.k }, (_, index) => index + 1);
  const header = ['word', ...ranks.flatMap((rank) => [`neighbour_${rank}`, `score_${rank}`])];
  const rows = words.map((word, row) => {
    const cells = neighboursOf(neighbours, row).flatMap(({ index, score }) => [
      words[index],
      Math.round(score * 1000) / 1000,
    ]);
    return formatCsv([[word, ...cells]]);
  });
  return formatCsv([header]) + rows.join('');
}
