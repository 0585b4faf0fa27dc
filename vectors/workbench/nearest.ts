import { type Batches, cosine, rowOf, type Vectors } from '../vectors.ts';

export interface Match {
  word: string;
  similarity: number;
}

export interface Search {
  /** At most this many: 10 by default, or all if there is a threshold. */
  top?: number;
  /** Only those with at least this cosine. */
  threshold?: number;
  /** Words to leave out, in any letter case; usually those of the query. */
  except?: readonly string[];
}

export function mostMatches({ top, threshold }: Search): number {
  return top ?? (threshold === undefined ? 10 : Infinity);
}

/** The words nearest to a vector, by exact search, a batch at a time. */
export async function nearest(
  source: Vectors | Batches,
  vector: Float32Array,
  search: Search = {},
): Promise<Match[]> {
  const [most, except] = [mostMatches(search), new Set(search.except?.map((word) => word.toLowerCase()))];
  let best: Match[] = [];
  for await (const batch of typeof source === 'function' ? source() : [source]) {
    if (batch.dimensions !== vector.length) {
      throw new Error(`The query has ${vector.length} dimensions, and the vectors have ${batch.dimensions}.`);
    }
    const floor = best.length === most ? best[most - 1].similarity : (search.threshold ?? -Infinity);
    const taken = new Set(best.map(({ word }) => word));
    batch.words.forEach((word, row) => {
      const similarity = cosine(vector, rowOf(batch, row));
      if (similarity < floor || except.has(word.toLowerCase()) || taken.has(word)) return;
      taken.add(word);
      best.push({ word, similarity });
    });
    best = best.sort((a, b) => b.similarity - a.similarity).slice(0, most);
  }
  return best;
}
