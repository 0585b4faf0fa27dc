import type { PairSet } from '../formats/pairs.ts';
import { byWord, cosine, type Vectors } from '../vectors.ts';

export interface PairScore {
  name: string;
  pairs: number;
  /** Pairs with a vector for both words. Only these are ranked. */
  covered: number;
  /** Null if too few are covered to rank. */
  spearman: number | null;
}

export function scorePairs(vectors: Vectors, { name, pairs }: PairSet): PairScore {
  const rows = byWord(vectors);
  const covered = pairs.flatMap(({ a, b, rating }) => {
    const [first, second] = [rows.get(a), rows.get(b)];
    return first && second ? [{ rating, similarity: cosine(first, second) }] : [];
  });
  const rho = spearman(
    covered.map(({ rating }) => rating),
    covered.map(({ similarity }) => similarity),
  );
  return { name, pairs: pairs.length, covered: covered.length, spearman: Number.isNaN(rho) ? null : rho };
}

/** Rank correlation, with ties sharing their mean rank. NaN if either side does not vary. */
export function spearman(xs: number[], ys: number[]): number {
  const [x, y] = [xs, ys].map((values) => ranksOf(values).map((rank) => rank - (values.length - 1) / 2));
  return x.some(Boolean) && y.some(Boolean) ? cosine(x, y) : Number.NaN;
}

function ranksOf(values: number[]): Float64Array {
  const [first, last] = [new Map<number, number>(), new Map<number, number>()];
  for (const [rank, value] of values.toSorted((a, b) => a - b).entries()) {
    if (!first.has(value)) first.set(value, rank);
    last.set(value, rank);
  }
  return Float64Array.from(values, (value) => ((first.get(value) ?? 0) + (last.get(value) ?? 0)) / 2);
}
