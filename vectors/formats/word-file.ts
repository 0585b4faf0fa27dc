import { basename } from 'node:path';
import { addressesIn, beside, isAddress, shown } from '../../files/address.ts';
import { type ByteSource, openBytes, openIfThere, readRange } from '../../files/byte-source.ts';
import { decodeText } from '../../files/text.ts';

/** The word file that is written with an array: one word a line, in row order. */
export function wordFilePath(arrayPath: string): string {
  return `${stemOf(arrayPath)}.vocab`;
}

/** Where an array's words may lie, in the order in which they are looked for. */
export function wordFileCandidates(arrayPath: string): string[] {
  return [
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

/** What follows a tab on a line, such as a count, is not part of the word. */
export async function readWordFile(file: ByteSource): Promise<string[]> {
  const lines = decodeText(await readRange(file), file.name)
    .trimEnd()
    .split('\n');
  return lines.map((line) => line.split('\t', 1)[0].trim());
}

function stemOf(path: string): string {
  return path.replace(/\.[^./\\]*$/, '');
}
