import { dot, normalise, rowsOf, type Vectors } from '../vectors.ts';
import { evenPoints, fromCube } from './position.ts';
import { reshape } from './transforms.ts';

/** A sampled word, and the part of the space that it stands for. */
export interface Region {
  word: string;
  /** How many words are nearer to it than to any other of the sample, itself included. */
  size: number;
  /** The nearest few of those. */
  examples: string[];
}

/** Points are spread over the strongest components only. Over all, any few would be as good as random. */
const AXES = 10;

/** Points that are far apart can have words that are alike, so there are more points than words wanted. */
const POINTS_A_WORD = 10;

const EXAMPLES = 5;

/** Words spread evenly across a space, those that stand for most first. It draws no random numbers. */
export async function sampleWords(vectors: Vectors, count: number): Promise<Region[]> {
  const { words } = vectors;
  if (words.length <= count) return words.map((word) => ({ word, size: 1, examples: [] }));
  const whitened = normalise(await reshape(vectors, { whiten: true }));
  const rows = rowsOf(normalise(vectors));
  const chosen = farthestApart(wordsAtEvenPoints(whitened, count * POINTS_A_WORD), rows, count);

  const members = chosen.map((): { word: string; similarity: number }[] => []);
  rows.forEach((row, index) => {
    if (chosen.includes(index)) return;
    const region = best(chosen, (sampled) => dot(row, rows[sampled]));
    members[chosen.indexOf(region)].push({ word: words[index], similarity: dot(row, rows[region]) });
  });
  return chosen
    .map((sampled, region) => {
      const near = members[region].sort((a, b) => b.similarity - a.similarity).map(({ word }) => word);
      return { word: words[sampled], size: near.length + 1, examples: near.slice(0, EXAMPLES) };
    })
    .sort((a, b) => b.size - a.size);
}

/** For each point, the row of the nearest word that no earlier point has taken. */
function wordsAtEvenPoints(whitened: Vectors, most: number): number[] {
  const [rows, axes] = [rowsOf(whitened), Math.min(AXES, whitened.dimensions)];
  const free = new Set(rows.keys());
  return evenPoints(Math.min(most, rows.length), axes).map((point) => {
    const vector = fromCube(point, axes);
    const taken = best(free, (row) => dot(vector, rows[row]));
    free.delete(taken);
    return taken;
  });
}

/** Again and again, the candidate that is least like any chosen so far. */
function farthestApart(candidates: number[], rows: Float32Array[], count: number): number[] {
  const likeness = new Map(candidates.map((row) => [row, -1]));
  return Array.from({ length: count }, () => {
    const [chosen] = best(likeness, ([, most]) => -most);
    likeness.delete(chosen);
    for (const [row, most] of likeness) likeness.set(row, Math.max(most, dot(rows[row], rows[chosen])));
    return chosen;
  });
}

function best<Item>(items: Iterable<Item>, scoreOf: (item: Item) => number): Item {
  let [winner] = items;
  let top = -Infinity;
  for (const item of items) {
    const score = scoreOf(item);
    if (score > top) [winner, top] = [item, score];
  }
  return winner;
}
