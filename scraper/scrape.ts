import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { FILES, inputPath } from '../catalog/data-folder.ts';
import { formatWords, type ListedWord, readWords } from '../catalog/words.ts';
import { type Content, writeAtomically } from '../files/atomic-write.ts';
import { readBytes } from '../files/text.ts';
import type { Hints } from '../reader/found.ts';
import { type Reading, readList } from '../reader/read-list.ts';
import type { Limits } from './download.ts';
import { createReader } from './sources.ts';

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
  /** What was not kept: phrases, headings, sentences. */
  skipped: string[];
  /** What each source gave, with its title, its notes and the reason for each skip. */
  readings: Reading[];
  /** The length of the list afterwards. */
  total: number;
  /** Where the previous list was kept, if it held anything that the new one does not. */
  backup?: string;
}

/** Adds the words of every source to the list. If any source fails, the list is left as it was. */
export async function scrape(options: ScrapeOptions): Promise<ScrapeReport> {
  const readings = await readSources(options);
  const scraped = new Set(readings.flatMap(({ words }) => words));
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
    skipped: readings.flatMap(({ skipped }) => skipped.map(({ text }) => text)),
    readings,
    total: after.length,
    backup: backup[0]?.[0],
  };
}

async function readSources({
  sources,
  limits,
  onSource,
  selector,
  column,
  phrases,
}: ScrapeOptions): Promise<Reading[]> {
  const read = createReader(limits);
  const readings: Reading[] = [];
  for (const source of sources) {
    onSource?.(source);
    const { bytes, contentType } = await read(source);
    readings.push(await readList(bytes, { source, contentType, selector, column, phrases }));
  }
  return readings;
}
