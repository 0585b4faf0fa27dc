import { headword, isCapitalised, termsOf } from '../entry.ts';
import { type Found, shareOf } from '../found.ts';

/** Entries that stand together in a page: one list, one table or one paragraph. */
export interface Run {
  /** Stands for the tags from the top of the page down to it. The parts of one list have the same path. */
  path: number;
  entries: string[];
  isLinks: boolean;
  /** For a table, what else its reading found. */
  table?: Found;
}

/** A run belongs to a list if this share of its entries are single words. The rest may be phrases. */
const PURITY = 0.6;

/** Fewer words than this are a menu or a sentence. Capitalised links must be far more to be a list. */
const SHORTEST_LIST = 8;
const LONGEST_MENU = 30;

/** A run elsewhere in the page is more of the list if it is this long and written the same way. */
const SHORTEST_SEQUEL = 20;

/** Picks out the word list among the runs of a page; or none. */
export function chooseList(allRuns: Run[], phrases = false): Run[] {
  const runs = allRuns.filter((run) => {
    if (run.entries.some(isIndexLetter)) run.entries = run.entries.filter((entry) => !isIndexLetter(entry));
    return run.entries.length > 0 && countWords(run, phrases) >= PURITY * run.entries.length && !isMenu(run);
  });

  const totals = new Map<number, number>();
  for (const run of runs) totals.set(run.path, (totals.get(run.path) ?? 0) + countWords(run, phrases));
  const [path, total] = [...totals].reduce((best, next) => (next[1] > best[1] ? next : best), [-1, 0]);
  if (total < SHORTEST_LIST) return [];

  const hasCapitals = areCapitalised(runs.filter((run) => run.path === path).flatMap((run) => run.entries));
  return runs
    .filter((run) => run.path === path || countWords(run, phrases) >= SHORTEST_SEQUEL)
    .filter(
      (run) =>
        areCapitalised(run.entries) === hasCapitals ||
        (run.path === path && countWords(run, phrases) >= SHORTEST_LIST),
    );
}

/** A phrase counts only in lower case, since menus and headings are phrases too. */
function countWords({ entries }: Run, phrases: boolean): number {
  const counts = (entry: string): unknown =>
    headword(entry) ?? (phrases && !isCapitalised(entry) && termsOf(entry)[0]);
  return entries.reduce((count, entry) => count + (counts(entry) ? 1 : 0), 0);
}

function isMenu({ isLinks, entries }: Run): boolean {
  return isLinks && entries.length <= LONGEST_MENU && areCapitalised(entries);
}

function areCapitalised(entries: string[]): boolean {
  return shareOf(entries, isCapitalised) > 0.5;
}

/** The "B" above the words that start with it. */
function isIndexLetter(entry: string): boolean {
  return /^[B-HJ-Z]$/.test(entry);
}
