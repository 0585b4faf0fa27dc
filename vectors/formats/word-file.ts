import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { addressesIn, beside, isAddress, shown } from '../../files/address.ts';
import { type ByteSource, openBytes, openIfThere, readRange } from '../../files/byte-source.ts';
import { decodeText, readHead } from '../../files/text.ts';

/** How a .npy starts, and a zip archive whose first file is one. */
const ARRAY_START = /^(\x93NUMPY|PK.*\.npy)/s;
const SNIFFED_BYTES = 256;

/** Whether a file keeps its words in another. One that cannot be looked into goes by its name. */
export function isArray(path: string): boolean {
  if (isAddress(path)) return /\.np[yz](\.gz)?$/i.test(shown(path)) || addressesIn(path).length > 1;
  try {
    if (!statSync(path).isFile()) return false;
    return ARRAY_START.test(readHead(path, SNIFFED_BYTES)) || /\.npy\.gz$/i.test(path);
  } catch {
    return existsSync(path) && /\.np[yz]/i.test(path);
  }
}

/** The usual word file of an array: one word a line, in row order. */
function wordFilePath(arrayPath: string): string {
  return `${stemOf(arrayPath)}.vocab`;
}

/** Where an array's words may lie, in the order in which they are looked for. */
export function wordFileCandidates(arrayPath: string): string[] {
  return [
    // Arrays that share a stem need not share their words.
    beside(arrayPath, (path) => `${path}.own.vocab`),
    ...['.vocab', '.words', '.vocab.txt', '.words.txt', '_vocab.txt', '_words.txt', '.txt'].map((end) =>
      beside(arrayPath, (path) => stemOf(path) + end),
    ),
    beside(arrayPath, (path) => `${path}.vocab`),
    ...['vocab.txt', 'words.txt'].map((name) => beside(arrayPath, (path) => path.replace(/[^/\\]*$/, name))),
  ];
}

export async function openWordFile(arrayPath: string): Promise<ByteSource> {
  const [, named] = isAddress(arrayPath) ? addressesIn(arrayPath) : [];
  if (named) return openBytes(named);
  for (const candidate of wordFileCandidates(arrayPath)) {
    const found = await openIfThere(candidate);
    if (found) return found;
  }
  const name = shown(arrayPath);
  const otherwise = isAddress(arrayPath) ? ", or give their address after the array's and a space" : '';
  throw new Error(
    `${name} has no words. Put them beside it, one a line, in ${basename(wordFilePath(name))}${otherwise}.`,
  );
}

/** What follows a tab on a line is not part of the word, nor is the count in GloVe's and word2vec's own lists. */
export async function readWordFile(file: ByteSource): Promise<string[]> {
  const lines = decodeText(await readRange(file), file.name)
    .trimEnd()
    .split('\n');
  const words = lines.map((line) => line.split('\t', 1)[0].trim());
  return hasCounts(words) ? words.map((word) => word.split(' ')[0]) : words;
}

/** Each line is a new word and a number, and the numbers fall: not "room 1", "room 2". */
function hasCounts(lines: string[]): boolean {
  if (lines.length < 2 || !lines.every((line) => /^\S+ \d+$/.test(line))) return false;
  const rows = lines.map((line) => line.split(' '));
  // word2vec puts </s> first, whatever its count.
  const isFalling = rows.every(
    ([, count], row) => row === 0 || rows[row - 1][0] === '</s>' || +count <= +rows[row - 1][1],
  );
  return isFalling && new Set(rows.map(([word]) => word)).size === rows.length;
}

function stemOf(path: string): string {
  return path.replace(/\.[^./\\]*$/, '');
}
