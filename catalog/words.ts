import { formatCsv, parseRows } from '../files/csv.ts';
import { readText } from '../files/text.ts';
import { headword, sortEntries } from '../reader/entry.ts';
import { entriesOf, findWordColumns } from '../reader/word-table.ts';

export interface ListedWord {
  word: string;
  /** False for the words that Kipper ships; true for any that a user scraped or typed. */
  chosen: boolean;
}

export interface WordList {
  words: ListedWord[];
  /** Entries that are not single words. */
  skipped: string[];
}

const SHIPPED = 'shipped';

/** So many lines of prose or menu in a row are a page's header or footer, pasted with its list. */
const SHORTEST_MARGIN = 4;

export function readWords(path: string): WordList {
  return parseWords(readText(path), path);
}

/** Reads a word list in any layout that a person or a spreadsheet gives it. */
export function parseWords(text: string, source: string, column?: string): WordList {
  const table = findWordColumns(parseRows(text, source), source, column);
  const entries = entriesOf(table);
  const [start, end] = table.header.length > 0 ? [0, entries.length] : withinMargins(entries);
  const { words, skipped } = sortEntries(entries.slice(start, end));

  const sourceAt = table.header.findIndex((name) => name.toLowerCase() === 'source');
  const shippedRows = table.rows.filter(({ cells }) => cells[sourceAt]?.toLowerCase() === SHIPPED);
  const shipped = new Set(entriesOf({ ...table, rows: shippedRows }).map(headword));
  return {
    words: words.map((word) => ({ word, chosen: !shipped.has(word) })),
    skipped: [...entries.slice(0, start), ...skipped, ...entries.slice(end)],
  };
}

export function formatWords(words: ListedWord[]): string {
  const sorted = words.toSorted((a, b) => (a.word < b.word ? -1 : 1));
  return formatCsv([
    ['word', 'source'],
    ...sorted.map(({ word, chosen }) => [word, chosen ? 'scraped' : SHIPPED]),
  ]);
}

/** Where the list proper starts and ends, between any margins. */
function withinMargins(entries: string[]): [start: number, end: number] {
  const start = marginLength(entries);
  return [start, entries.length - marginLength(entries.slice(start).reverse())];
}

/** How many entries at the front are margin: the stretch in which headings most outnumber words. */
function marginLength(entries: string[]): number {
  let [length, lead, bestLead] = [0, 0, SHORTEST_MARGIN - 1];
  entries.forEach((entry, index) => {
    if (headword(entry)) lead--;
    else if (/^[^\p{Ll}].*\s/u.test(entry)) lead++;
    if (lead > bestLead) [length, bestLead] = [index + 1, lead];
  });
  return length < entries.length / 2 ? length : 0;
}
