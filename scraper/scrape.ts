import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { FILES, inputPath } from '../catalog/data-folder.ts';
import { formatWords, type ListedWord, parseWords, readWords } from '../catalog/words.ts';
import { type Content, writeAtomically } from '../files/atomic-write.ts';
import { readBytes } from '../files/text.ts';
import { sortEntries } from '../reader/entry.ts';
import { findEntries, type Hints } from '../reader/page/page.ts';
import type { Limits } from './download.ts';
import { createReader, type Document } from './sources.ts';

export interface ScrapeOptions extends Hints {
  folder: string;
  sources: string[];
  /** Keeps only the scraped words, not those already listed. */
  replace?: boolean;
  dryRun?: boolean;
  limits?: Limits;
  onSource?: (source: string) => void;
}

export interface ScrapeReport {
  path: string;
  added: string[];
  hadAlready: string[];
  /** Entries that are not single words. */
  skipped: string[];
  /** The length of the list afterwards. */
  total: number;
  /** Where the previous list was kept, if it held anything that the new one does not. */
  backup?: string;
}

/** A file is no list if it has many entries and under this share of them are single words. */
const LEAST_PURITY = 0.2;

/** Adds the words of every source to the list. If any source fails, the list is left as it was. */
export async function scrape(options: ScrapeOptions): Promise<ScrapeReport> {
  const { words: scraped, skipped } = await readSources(options);
  const before = options.replace ? [] : readWords(inputPath(options.folder, 'words')).words;
  const known = new Set(before.map(({ word }) => word));
  const after: ListedWord[] = [
    ...before.filter(({ word }) => !scraped.has(word)),
    ...[...scraped].map((word) => ({ word, chosen: true })),
  ];

  const path = join(options.folder, FILES.words);
  const previous = existsSync(path) ? readBytes(path) : undefined;
  const losesSomething = previous && previous.toString() !== formatWords(options.replace ? after : before);
  const backup: [string, Content][] = losesSomething && !options.dryRun ? [[`${path}.bak`, previous]] : [];
  if (!options.dryRun) await writeAtomically([...backup, [path, formatWords(after)]]);

  return {
    path,
    added: [...scraped].filter((word) => !known.has(word)),
    hadAlready: [...scraped].filter((word) => known.has(word)),
    skipped,
    total: after.length,
    backup: backup[0]?.[0],
  };
}

async function readSources(options: ScrapeOptions): Promise<{ words: Set<string>; skipped: string[] }> {
  const read = createReader(options.limits);
  const lists = [];
  for (const source of options.sources) {
    options.onSource?.(source);
    lists.push(wordsIn(await read(source), source, options));
  }
  return {
    words: new Set(lists.flatMap(({ words }) => words)),
    skipped: lists.flatMap(({ skipped }) => skipped),
  };
}

function wordsIn(
  { text, isPage }: Document,
  source: string,
  hints: Hints,
): { words: string[]; skipped: string[] } {
  if (isPage) {
    const list = sortEntries(findEntries(text, source, hints));
    if (list.words.length === 0) throw new Error(`What was picked out of ${source} holds no single words.`);
    return list;
  }
  const { words, skipped } = parseWords(text, source, hints.column);
  if (words.length <= LEAST_PURITY * skipped.length) {
    throw new Error(`There is no word list in ${source}. It needs a word a line, or a column of words.`);
  }
  return { words: words.map(({ word }) => word), skipped };
}
