import { parseWords } from '../catalog/words.ts';
import { decodeText } from '../files/text.ts';
import { sortEntries } from './entry.ts';

export interface ReadOptions {
  /** The file's name or address: for messages, and a hint of the format. */
  source: string;
  contentType?: string;
  /** CSS for the elements of a page that hold the words. */
  selector?: string;
  /** The name or number of the column that holds them. */
  column?: string;
  /** Also keeps phrases, and words with a hyphen or an apostrophe. */
  phrases?: boolean;
  /** The most that a workbook or a Word file may unpack to. */
  unpackedBytes?: number;
}

export interface Reading {
  /** Distinct, in lower case, in the order of the list. */
  words: string[];
  skipped: { text: string; reason: string }[];
  /** What was chosen where the list was ambiguous, and how to choose otherwise. */
  notes: string[];
  /** The list's heading: "Week 6 spellings". */
  title?: string;
}

/** Reads a word list from the bytes of a paste, a file or a page. A refusal's message is fit to show a user. */
export async function readList(bytes: Buffer, options: ReadOptions): Promise<Reading> {
  const { source } = options;
  const text = decodeText(bytes, source);
  const toReading = (words: string[], skipped: string[]): Reading => {
    if (words.length === 0) throw new Error(`There is no word list in ${source}.`);
    return { words, skipped: skipped.map((text) => ({ text, reason: 'not a single word' })), notes: [] };
  };
  if (/<(!doctype|html|body|div|p|br|ul|ol|table)[\s/>]/i.test(text)) {
    const { findEntries } = await import('./page/page.ts');
    const { words, skipped } = sortEntries(findEntries(text, source, options));
    return toReading(words, skipped);
  }
  const { words, skipped } = parseWords(text, source, options.column);
  return toReading(
    words.map(({ word }) => word),
    skipped,
  );
}
