import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isAddress } from '../../files/address.ts';
import { openBytes } from '../../files/byte-source.ts';
import { isReachedBy } from '../../files/same-file.ts';
import { lineagePath } from './lineage.ts';
import { shardsOf } from './shards.ts';
import { isArray, readWordFile, wordFileCandidates } from './word-file.ts';

/** What a command reads, and so must leave as it is. */
export interface Inputs {
  /** Vector files or folders. Only other vectors may take their place. */
  sources?: string[];
  /** Word lists, corpora and the like. */
  others?: (string | undefined)[];
}

/** Throws if writing `path` would spoil an input, or change the words of an array. */
export function checkTarget(path: string, inputs: Inputs = {}): void {
  const harm = harmOf(path, inputs);
  if (harm) throw new Error(`Cannot write ${path}: ${harm}. Choose another name.`);
}

/** As `checkTarget`, for what is made from vectors and is not vectors. */
export function checkReport(path: string, sources: string[], others: string[] = []): void {
  checkTarget(path, { sources, others: [...sources, ...sources.flatMap(shardsOf), ...others] });
}

/**
 * Where an array's words go: in `x.vocab`, unless that belongs to something else, and then in a file
 * of its own. Undefined if they are there already.
 */
export async function placeForWords(
  path: string,
  words: string[],
  inputs: Inputs = {},
): Promise<string | undefined> {
  const [own, shared] = wordFileCandidates(path);
  const places = existsSync(own) ? [own] : [shared, own];
  if (await holds(places[0], words)) return undefined;
  const isReplacing = isArray(path) || existsSync(lineagePath(path));
  const free = places.find(
    (place) =>
      (place === own || isReplacing || !existsSync(place)) &&
      !isReachedBy(path, place) &&
      !harmOf(place, inputs, path),
  );
  if (!free) checkTarget(own, inputs);
  return free;
}

async function holds(path: string, words: string[]): Promise<boolean> {
  const there = await openBytes(path)
    .then(readWordFile)
    .catch(() => []);
  return there.length === words.length && there.every((word, row) => word === words[row]);
}

function harmOf(path: string, { sources = [], others = [] }: Inputs, replaced?: string): string | undefined {
  const input = others.find((other) => other && !isAddress(other) && isReachedBy(other, path));
  if (input) return `the command also uses it as ${input}`;
  const array = [
    ...sources.flatMap(shardsOf).filter((shard) => !isAddress(shard)),
    ...neighboursOf(path),
  ].find(
    (other) => isArray(other) && takesWordsFrom(other, path) && !(replaced && isReachedBy(other, replaced)),
  );
  return array && `${array} would take its words from it`;
}

/** Whether `path` is an array's word file, or would be found before that one. */
function takesWordsFrom(array: string, path: string): boolean {
  const candidates = wordFileCandidates(array);
  return candidates
    .slice(0, candidates.findIndex(existsSync) + 1)
    .some((candidate) => isReachedBy(candidate, path));
}

/** The files beside a path that may be arrays with a claim on it. A large folder's others need not be opened. */
function neighboursOf(path: string): string[] {
  const [folder, name] = [dirname(path), basename(path).toLowerCase()];
  try {
    return readdirSync(folder)
      .filter((other) => /\.np[yz]/i.test(other) || wordFileCandidates(other.toLowerCase()).includes(name))
      .map((other) => join(folder, other));
  } catch {
    // A folder that is not there yet holds none, and the write will name any other fault.
    return [];
  }
}
