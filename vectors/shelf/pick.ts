import { COMMONEST, type ShelfEntry } from './shelf.ts';

export type Measure = 'fit' | 'score' | 'corpus';

/** Null where the index does not tell. */
export type RatedEntry = ShelfEntry & Record<Measure, number | null>;

/** The entries, best first. `counts` says how often a text uses each lower-case word; for a list, once. */
export function rankShelf(
  files: ShelfEntry[],
  by: Measure,
  counts = new Map<string, number>(),
): RatedEntry[] {
  const text = prominences(counts);
  return files
    .map((file) => ({
      ...file,
      fit: fitOf(file, text),
      score: scoreOf(file),
      corpus: file.corpusWords ?? null,
    }))
    .sort((a, b) => (b[by] ?? -Number.MAX_VALUE) - (a[by] ?? -Number.MAX_VALUE));
}

/** By Zipf's law, the logarithm of a word's frequency, but for a constant that brings it to 0 past the last rank. */
function prominence(rank: number): number {
  return Math.max(0, Math.log((COMMONEST + 1) / rank));
}

/** Words that are used equally often share the best of their ranks. */
function prominences(counts: Map<string, number>): Map<string, number> {
  const sorted = [...counts].sort(([, a], [, b]) => b - a);
  let rank = 1;
  return new Map(
    sorted.map(([word, count], index) => {
      if (count !== sorted[rank - 1][1]) rank = index + 1;
      return [word, prominence(rank)];
    }),
  );
}

/** 1 if every word of the text ranks at least as high in the file, and 0 if none is among the file's commonest. */
function fitOf({ commonest }: ShelfEntry, text: Map<string, number>): number | null {
  if (commonest.length === 0 || text.size === 0) return null;
  const ranks = new Map(commonest.map((word, index) => [word, index + 1]));
  let [shared, total] = [0, 0];
  for (const [word, inText] of text) {
    shared += Math.min(inText, prominence(ranks.get(word) ?? Infinity));
    total += inText;
  }
  return shared / total;
}

/** Each Spearman counts by its coverage, or a file that knew three pairs could win. */
function scoreOf({ scores }: ShelfEntry): number | null {
  if (scores.every(({ spearman }) => spearman === null)) return null;
  const weighed = scores.map(({ spearman, covered, pairs }) => ((spearman ?? 0) * covered) / pairs);
  return weighed.reduce((sum, score) => sum + score) / scores.length;
}
