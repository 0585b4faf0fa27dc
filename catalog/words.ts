import { formatCsv, readRecords } from './csv.ts';

export interface ListedWord {
  word: string;
  /** False for the words that Kipper ships; true for any that a user scraped or typed. */
  chosen: boolean;
}

const SHIPPED = 'shipped';

/** The entry as the list keeps it, or undefined if it is not a single word of letters. */
export function toWord(entry: string): string | undefined {
  const word = entry.normalize('NFC').trim().toLowerCase();
  return /^\p{L}[\p{L}\p{M}]*$/u.test(word) ? word : undefined;
}

/** Reads `words.csv`. Entries that are not single words come back as `skipped`. */
export function readWords(path: string): { words: ListedWord[]; skipped: string[] } {
  const words = new Map<string, ListedWord>();
  const skipped: string[] = [];
  for (const { record } of readRecords(path, ['word'])) {
    const word = toWord(record.word);
    if (word) words.set(word, { word, chosen: record.source?.toLowerCase() !== SHIPPED });
    else skipped.push(record.word);
  }
  return { words: [...words.values()], skipped };
}

export function formatWords(words: ListedWord[]): string {
  const sorted = words.toSorted((a, b) => (a.word < b.word ? -1 : 1));
  return formatCsv([
    ['word', 'source'],
    ...sorted.map(({ word, chosen }) => [word, chosen ? 'scraped' : SHIPPED]),
  ]);
}
