import { remembering } from '../game/collections.ts';
import type { Neighbours } from '../vectors/matrix/neighbours.ts';
import { dot, rowsOf, type Vectors } from '../vectors/vectors.ts';

/**
 * The cosine matrix, as the miners consult it. A **nearness** is a cosine divided by the spread of
 * cosines between unrelated words, so one threshold serves vectors of any size or origin. Under 2
 * is chance, 3 is the same subject, and 5 is nearly the same thing.
 */
export interface Space {
  has(word: string): boolean;
  nearness(a: string, b: string): number;
  /** Measures words against the middle of a group. A word with no vector scores 0. */
  nearnessTo(group: readonly string[]): (word: string) => number;
  /** Measures other groups, by their middles, against the middle of this one. The same array is quick the next time. */
  likenessTo(group: readonly string[]): (other: readonly string[]) => number;
  /** Nearest first. The array is shared, so it must not be changed. */
  neighbours(word: string): string[];
  /** The neighbours of a group's words that are at least this near to its middle. */
  around(group: readonly string[], least: number): string[];
}

/** The neighbours are the matrix's own, or else are looked up by word. */
export function createSpace(
  unit: Vectors,
  neighbours: Neighbours | ((word: string) => string[]),
  spread = chanceSpread(unit),
): Space {
  const index = new Map(unit.words.map((word, row) => [word, row]));
  const rows = rowsOf(unit);
  const vectors = new Map(unit.words.map((word, row) => [word, rows[row]]));
  const measure = (a?: Float32Array, b?: Float32Array): number => (a && b ? dot(a, b) / spread : 0);
  // Middles are asked for by the hundred thousand, so each is summed here, and only the result takes new memory.
  const sum = new Float64Array(unit.dimensions);
  const middleOf = (group: readonly string[]): Float32Array => {
    sum.fill(0);
    let count = 0;
    for (const word of group) {
      const row = vectors.get(word);
      if (!row) continue;
      for (let at = 0; at < sum.length; at++) sum[at] += row[at];
      count++;
    }
    const middle = new Float32Array(sum.length);
    for (let at = 0; at < sum.length; at++) middle[at] = sum[at] / (count || 1);
    const length = Math.sqrt(dot(middle, middle)) || 1;
    for (let at = 0; at < sum.length; at++) middle[at] /= length;
    return middle;
  };
  const keptMiddleOf = remembering(middleOf);
  const neighbourRows = remembering((word: string): Iterable<number> => {
    if (typeof neighbours === 'function') return neighbours(word).flatMap((near) => index.get(near) ?? []);
    const row = index.get(word);
    const { k, indexes } = neighbours;
    return row === undefined ? [] : indexes.subarray(row * k, (row + 1) * k);
  });
  const weighed = new Uint8Array(rows.length);

  return {
    has: (word) => vectors.has(word),
    nearness: (a, b) => measure(vectors.get(a), vectors.get(b)),
    nearnessTo(group) {
      const middle = middleOf(group);
      return (word) => measure(middle, vectors.get(word));
    },
    likenessTo(group) {
      const middle = middleOf(group);
      return (other) => measure(middle, keptMiddleOf(other));
    },
    neighbours: remembering((word) => [...neighbourRows(word)].map((near) => unit.words[near])),
    around(group, least) {
      const middle = middleOf(group);
      const found: string[] = [];
      weighed.fill(0);
      for (const word of group) {
        for (const near of neighbourRows(word)) {
          if (!weighed[near] && measure(middle, rows[near]) >= least) found.push(unit.words[near]);
          weighed[near] = 1;
        }
      }
      return found;
    },
  };
}

/** How near a member is to the rest of its group. */
export function nearnessToOthers(space: Space, group: readonly string[], member: string): number {
  return space.nearnessTo(group.filter((word) => word !== member))(member);
}

/** How near a group's members are to each other, on average. */
export function cohesionOf(space: Space, group: readonly string[]): number {
  return group.reduce((sum, member) => sum + nearnessToOthers(space, group, member), 0) / group.length;
}

/** The items by falling score. Ties keep their order. */
export function ranked<T>(items: Iterable<T>, score: (item: T) => number): T[] {
  return Array.from(items, (item) => ({ item, score: score(item) }))
    .sort((a, b) => b.score - a.score)
    .map(({ item }) => item);
}

/**
 * The root mean square cosine between different words. It is exact, since a sample would move every
 * threshold whenever a word was added. The squares of XXᵀ sum to those of the far smaller XᵀX.
 */
export function chanceSpread(unit: Vectors): number {
  const count = unit.words.length;
  const { dimensions, values } = unit;
  const columns = Array.from({ length: dimensions }, () => new Float32Array(count));
  for (let row = 0; row < count; row++)
    for (let column = 0; column < dimensions; column++)
      columns[column][row] = values[row * dimensions + column];
  let squares = 0;
  columns.forEach((column, index) => {
    squares += dot(column, column) ** 2;
    for (const other of columns.slice(0, index)) squares += 2 * dot(column, other) ** 2;
  });
  // Each word's cosine with itself is 1.
  return Math.sqrt((squares - count) / (count * (count - 1))) || 1;
}
