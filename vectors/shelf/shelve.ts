import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isAddress, shown } from '../../files/address.ts';
import { writeAtomically } from '../../files/atomic-write.ts';
import { openBytes } from '../../files/byte-source.ts';
import { fileError } from '../../files/file-error.ts';
import { hashFile } from '../../files/hash.ts';
import { modelBytes } from '../formats/fasttext-bytes.ts';
import { readSettings } from '../formats/fasttext-model.ts';
import { describeSource, type Lineage, lineagePath } from '../formats/lineage.ts';
import type { PairSet } from '../formats/pairs.ts';
import { describeVectors, loadVectors, type ReadOptions, streamVectors } from '../formats/read.ts';
import { shardsOf } from '../formats/shards.ts';
import { openWordFile } from '../formats/word-file.ts';
import { scorePairs } from '../workbench/word-pairs.ts';
import {
  COMMONEST,
  formatIndex,
  INDEX_NAME,
  isPlainName,
  type ShelfEntry,
  type ShelvedFile,
} from './shelf.ts';

export interface ShelveOptions {
  pairSets?: PairSet[];
  /** By file name, for files that do not record it. */
  corpusWords?: Map<string, number>;
  /** How to read each file. */
  reading?: (path: string) => ReadOptions;
}

export interface Shelved {
  index: string;
  files: ShelfEntry[];
  leftOut: { name: string; reason: string }[];
}

/** Hidden files, and what Kipper itself keeps beside vectors. */
const PASSED_OVER = /^\.|^shelf\.json$|\.lineage\.json$|\.index$|\.\d+\.tmp$/;

/** A sorted file has nearly all its words after the one before, by any alphabet. By frequency, about half are. */
const SORTED_SHARE = 0.95;

/** Writes the index of a folder of vector files, unless none of them can be read. */
export async function shelve(folder: string, options: ShelveOptions = {}): Promise<Shelved> {
  const names = namesIn(folder);
  const stranger = [...(options.corpusWords?.keys() ?? [])].find((name) => !names.includes(name));
  if (stranger) throw new Error(`A corpus size is given for ${stranger}, which is not in ${folder}.`);

  const [files, failures]: [ShelfEntry[], Shelved['leftOut']] = [[], []];
  for (const name of names) {
    try {
      files.push(await describeEntry(join(folder, name), options));
    } catch (error) {
      failures.push({ name, reason: (error as Error).message });
    }
  }
  const sideFiles = new Set(files.flatMap((file) => file.sideFiles.map(({ name }) => name)));
  const leftOut = failures.filter(({ name }) => !sideFiles.has(name));
  if (files.length === 0) {
    const reasons = leftOut.map(({ reason }) => reason);
    throw new Error([`${folder} holds no vector file that can be read.`, ...reasons].join(' '));
  }
  const index = join(folder, INDEX_NAME);
  await writeAtomically([[index, formatIndex(files)]]);
  return { index, files, leftOut };
}

function namesIn(folder: string): string[] {
  if (isAddress(folder)) throw new Error(`${shown(folder)} is an address. Shelve a folder on this machine.`);
  try {
    return readdirSync(folder)
      .filter((name) => !PASSED_OVER.test(name))
      .sort();
  } catch (error) {
    throw fileError('read', folder, error);
  }
}

async function describeEntry(path: string, options: ShelveOptions): Promise<ShelfEntry> {
  const { pairSets = [], corpusWords, reading } = options;
  if (!isPlainName(basename(path))) throw new Error(`${path} has a name that not every system allows.`);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile() || shardsOf(path)[0] !== path)
    throw new Error(`${path} is not a single file. If it stands for shards, convert them into one.`);
  const read = reading?.(path) ?? {};
  const description = await describeVectors(path, read);
  if (description.dimensions === 1)
    throw new Error(`${path} has one number a row, so it holds counts or ratings, not vectors.`);
  const { name, sha256, lineage } = await describeSource(path);
  const sidePaths = [
    ...(['npy', 'npz'].includes(description.format) ? [(await openWordFile(path)).name] : []),
    ...(lineage ? [lineagePath(path)] : []),
  ];
  const words = pairSets.flatMap(({ pairs }) => pairs.flatMap(({ a, b }) => [a, b]));
  const paired = words.length > 0 ? await loadVectors(path, { ...read, words }) : undefined;
  return {
    name,
    bytes: statSync(path).size,
    sha256,
    sideFiles: await Promise.all(sidePaths.map(describeFile)),
    ...description,
    lineage,
    corpusWords:
      corpusWords?.get(name) ??
      (description.format === 'fasttext' ? await modelCorpus(path) : corpusIn(lineage)),
    scores: paired ? pairSets.map((set) => scorePairs(paired, set)) : [],
    commonest: await commonestIn(path, read),
  };
}

async function describeFile(path: string): Promise<ShelvedFile> {
  return { name: basename(path), bytes: statSync(path).size, sha256: await hashFile(path) };
}

async function modelCorpus(path: string): Promise<number | undefined> {
  const bytes = await modelBytes(await openBytes(path));
  const { corpusWords } = await readSettings(bytes).finally(bytes.close);
  return corpusWords > 0 && Number.isSafeInteger(corpusWords) ? corpusWords : undefined;
}

/** A file made from others counts as the largest of them. */
function corpusIn(lineage?: Lineage): number | undefined {
  const inherited = lineage?.sources.map((source) => corpusIn(source.lineage) ?? 0) ?? [];
  return lineage?.corpusWords ?? (Math.max(0, ...inherited) || undefined);
}

/** Trainers write the commonest words first. A file that has been sorted since has lost its ranks. */
async function commonestIn(path: string, options: ReadOptions): Promise<string[]> {
  const words: string[] = [];
  for await (const batch of streamVectors(path, { ...options, limit: COMMONEST })) words.push(...batch.words);
  const lower = [...new Set(words.map((word) => word.toLowerCase()))];
  return isSorted(words) || isSorted(lower) ? [] : lower;
}

function isSorted(words: string[]): boolean {
  return (
    words.filter((word, row) => row > 0 && words[row - 1] < word).length >= SORTED_SHARE * (words.length - 1)
  );
}
