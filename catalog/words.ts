import { formatCsv, parseRows } from '../files/csv.ts';
import { readText } from '../files/text.ts';
import { termsOf, toTerm } from '../reader/entry.ts';
import { readPlainText } from '../reader/plain-text.ts';
import { toReading } from '../reader/reading.ts';
import { namedColumns, splitHeader } from '../reader/table/header.ts';

export interface ListedWord {
  word: string;
  /** False for the words that Kipper ships; true for any that a user scraped or typed. */
  chosen: boolean;
}

export interface WordList {
  words: ListedWord[];
  /** Entries that gave no word. */
  skipped: string[];
}

const SHIPPED = 'shipped';

export function readWords(path: string): WordList {
  return parseWords(readText(path), path);
}

/** Reads a word list in any layout that a person or a spreadsheet gives it. */
export function parseWords(text: string, source: string, column?: string): WordList {
  const own = column === undefined ? parseOwnLayout(text, source) : undefined;
  if (own) return own;
  const { words, skipped } = toReading(readPlainText(text, { source, column }));
  return { words: words.map((word) => ({ word, chosen: true })), skipped: skipped.map(({ text }) => text) };
}

/** A list with the columns that `formatWords` writes needs no guessing, and every phrase in it is meant. */
function parseOwnLayout(text: string, source: string): WordList | undefined {
  if (!/[,;\t] *"?source"? *(?:[,;\t]|$)|^"?source"? *[,;\t]/im.test(text)) return undefined;
  const { header, rows } = splitHeader(parseRows(text, source));
  const [wordAt] = namedColumns(header);
  const sourceAt = header.findIndex((name) => name.toLowerCase() === 'source');
  if (wordAt === undefined || sourceAt < 0) return undefined;

  const [chosen, skipped] = [new Map<string, boolean>(), [] as string[]];
  for (const { cells } of rows) {
    const [entry = '', origin = ''] = [cells[wordAt], cells[sourceAt]?.toLowerCase()];
    if (!entry || origin === 'source') continue;
    const terms = [toTerm(entry) ?? termsOf(entry)].flat();
    if (terms.length === 0) skipped.push(entry);
    for (const term of terms) chosen.set(term, origin !== SHIPPED && chosen.get(term) !== false);
  }
  return { words: [...chosen].map(([word, isChosen]) => ({ word, chosen: isChosen })), skipped };
}

export function formatWords(words: ListedWord[]): string {
  const sorted = words.toSorted((a, b) => (a.word < b.word ? -1 : 1));
  return formatCsv([
    ['word', 'source'],
    ...sorted.map(({ word, chosen }) => [word, chosen ? 'scraped' : SHIPPED]),
  ]);
}

/** The words to build boards around. If all are a user's, none stands out. */
export function ownWords(words: ListedWord[]): string[] {
  return words.every(({ chosen }) => chosen) ? [] : words.flatMap(({ word, chosen }) => (chosen ? word : []));
}
