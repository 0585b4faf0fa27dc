import { headword } from '../entry.ts';

/** Entries that stand together in a page: one list, one table or one paragraph. */
export interface Run {
  /** The tags from the top of the page down to it. The parts of one list have the same path. */
  path: string;
  entries: string[];
  isLinks: boolean;
}

/** A run belongs to a list if this share of its entries are single words. The rest may be phrases. */
const PURITY = 0.6;

/** Fewer words than this are a menu or a sentence. Capitalised links must be far more to be a list. */
const SHORTEST_LIST = 8;
const LONGEST_MENU = 30;

/** A run elsewhere in the page is more of the list if it is this long and written the same way. */
const SHORTEST_SEQUEL = 20;

/** Picks out the word list among the runs of a page, and returns its entries; or none. */
export function chooseList(allRuns: Run[]): string[] {
  const runs = allRuns
    .map((run) => ({ ...run, entries: run.entries.filter((entry) => !isIndexLetter(entry)) }))
    .filter(
      (run) => run.entries.length > 0 && countWords(run) >= PURITY * run.entries.length && !isMenu(run),
    );

  const totals = new Map<string, number>();
  for (const run of runs) totals.set(run.path, (totals.get(run.path) ?? 0) + countWords(run));
  const [path, total] = [...totals].reduce((best, next) => (next[1] > best[1] ? next : best), ['', 0]);
  if (total < SHORTEST_LIST) return [];

  const hasCapitals = isCapitalised(runs.filter((run) => run.path === path).flatMap((run) => run.entries));
  return runs
    .filter((run) => run.path === path || countWords(run) >= SHORTEST_SEQUEL)
    .filter(
      (run) =>
        isCapitalised(run.entries) === hasCapitals || (run.path === path && countWords(run) >= SHORTEST_LIST),
    )
    .flatMap((run) => run.entries);
}

function countWords({ entries }: Run): number {
  return entries.filter(headword).length;
}

function isMenu({ isLinks, entries }: Run): boolean {
  return isLinks && entries.length <= LONGEST_MENU && isCapitalised(entries);
}

function isCapitalised(entries: string[]): boolean {
  return entries.filter((entry) => /^\P{L}*\p{Lu}/u.test(entry)).length > entries.length / 2;
}

/** The "B" above the words that start with it. */
function isIndexLetter(entry: string): boolean {
  return /^[B-HJ-Z]$/.test(entry);
}
