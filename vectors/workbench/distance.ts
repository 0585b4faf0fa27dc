import { byWord, cosine, dot, rowsOf, toUnit, type Vector, type Vectors } from '../vectors.ts';
import { fitProjection, project, type Spread } from './transforms.ts';

export const METRICS = ['cosine', 'euclidean', 'manhattan', 'dot', 'mahalanobis'] as const;
export type Metric = (typeof METRICS)[number];

/** The transport problem has a variable for each pair of words. */
const MOST_MOVED_PAIRS = 10_000;

export function euclidean(a: Vector, b: Vector): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += (a[index] - b[index]) ** 2;
  return Math.sqrt(sum);
}

function manhattan(a: Vector, b: Vector): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += Math.abs(a[index] - b[index]);
  return sum;
}

/** Every word against every other. Cosine is a distance, 1 - similarity. Mahalanobis needs the whole space's spread. */
export async function distanceTable(
  vectors: Vectors,
  metric: Metric = 'cosine',
  spread?: Spread,
): Promise<number[][]> {
  if (metric === 'mahalanobis') {
    if (!spread) throw new Error('Mahalanobis distance needs the spread of the space; see measureSpread.');
    return distanceTable(project(vectors, await fitProjection(spread, { whiten: true })), 'euclidean');
  }
  const measure = {
    cosine: (a: Vector, b: Vector): number => Math.max(0, 1 - cosine(a, b)),
    euclidean,
    manhattan,
    dot,
  }[metric];
  const rows = rowsOf(vectors);
  return rows.map((a) => rows.map((b) => measure(a, b)));
}

/**
 * Word mover's distance: the least work that carries one group of words onto another, where each
 * word weighs its share of its group. As in gensim, it is Euclidean between unit vectors.
 */
export async function moversDistance(vectors: Vectors, from: string[], to: string[]): Promise<number> {
  const rows = byWord(vectors);
  const [sources, sinks] = [from, to].map((group) => {
    if (group.length === 0) throw new Error('Each group needs a word that has a vector.');
    return [...new Set(group)].map((word) => {
      const row = rows.get(word);
      if (!row) throw new Error(`There is no vector for: ${word}.`);
      // Whole numbers, so that both sides weigh exactly the same.
      const weight = group.filter((other) => other === word).length * (group === from ? to : from).length;
      return { word, unit: toUnit(row), weight };
    });
  });
  if (sources.length * sinks.length > MOST_MOVED_PAIRS) {
    throw new Error(
      `Groups of ${sources.length} and ${sinks.length} words make over ${MOST_MOVED_PAIRS} pairs.`,
    );
  }

  const { solve } = await import('yalps');
  const { result } = solve(
    {
      direction: 'minimize',
      objective: 'work',
      constraints: [
        ...sources.map(({ word, weight }) => [`from ${word}`, { max: weight }] as const),
        ...sinks.map(({ word, weight }) => [`to ${word}`, { min: weight }] as const),
      ],
      variables: sources
        .flatMap((a) =>
          sinks.map((b) => ({ work: euclidean(a.unit, b.unit), [`from ${a.word}`]: 1, [`to ${b.word}`]: 1 })),
        )
        .entries(),
    },
    { maxPivots: Infinity },
  );
  return result / (from.length * to.length);
}
