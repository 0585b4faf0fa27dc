import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isAddress, shown } from '../../files/address.ts';
import { lineError } from '../../files/file-error.ts';
import { readHead, readText } from '../../files/text.ts';

/** As in a shell: {0..12}, or {00..12} for numbers of one width. */
const RANGE = /\{(\d+)\.\.(\d+)\}/;
const MOST_SHARDS = 100_000;

/** Enough for some comments and a presigned address. */
const SNIFFED_BYTES = 8192;

/**
 * The files that hold a path's vectors: itself, the shards in a folder in the order of their numbers,
 * those of an address with a range in it, or those in a text file of addresses.
 */
export function shardsOf(path: string): string[] {
  if (isAddress(path)) return expand(path);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile() && isAddressList(path)) return readAddressList(path);
  if (!stats?.isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => /\.(npy|parquet)$/i.test(name));
  if (names.length === 0) throw new Error(`${path} is a folder with no .npy or .parquet shards in it.`);
  return names.sort(new Intl.Collator('en', { numeric: true }).compare).map((name) => join(path, name));
}

function expand(address: string): string[] {
  const [range, first, last] = RANGE.exec(address) ?? [];
  if (!range) return [address];
  const length = Number(last) - Number(first) + 1;
  if (length < 1 || length > MOST_SHARDS)
    throw new Error(`${shown(address)}: a range counts upwards, through at most ${MOST_SHARDS} shards.`);
  return Array.from({ length }, (_, step) =>
    String(Number(first) + step).padStart(first.length, '0'),
  ).flatMap((number) => expand(address.replaceAll(range, number)));
}

/** A .npy never counts, whatever it holds: so a data folder's vectors cannot make the game's server fetch. */
function isAddressList(path: string): boolean {
  if (/\.npy$/i.test(path)) return false;
  const text = readHead(path, SNIFFED_BYTES).replace(/^[\xef\xbb\xbf\xfe\xff]+|\0/g, '');
  const first = text.match(/^[ \t]*[^#\s].*/m)?.[0].trim() ?? '';
  // A vector file's first word may be an address too, but numbers follow it.
  return isAddress(first) && !/\s[-+.\de]+$/i.test(first);
}

function readAddressList(path: string): string[] {
  return readText(path)
    .split('\n')
    .flatMap((line, index) => {
      if (/^\s*(#|$)/.test(line)) return [];
      if (!isAddress(line.trim())) throw lineError(path, index + 1, 'it is not an http or https address.');
      return expand(line.trim());
    });
}
