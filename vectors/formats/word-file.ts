import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeText, readBytes } from '../../files/text.ts';

/** The word file that is written with an array: one word a line, in row order. */
export function wordFilePath(arrayPath: string): string {
  return `${stemOf(arrayPath)}.vocab`;
}

export function findWordFile(arrayPath: string): string {
  const found = [
    ...['.vocab', '.words', '.vocab.txt', '.words.txt', '_vocab.txt', '_words.txt', '.txt'].map(
      (end) => stemOf(arrayPath) + end,
    ),
    `${arrayPath}.vocab`,
    ...['vocab.txt', 'words.txt'].map((name) => join(dirname(arrayPath), name)),
  ].find(existsSync);
  if (found) return found;
  throw new Error(
    `${arrayPath} has no words. Put them beside it, one a line, in ${basename(wordFilePath(arrayPath))}.`,
  );
}

/** What follows a tab on a line, such as a count, is not part of the word. */
export function readWordFile(path: string): string[] {
  const lines = decodeText(readBytes(path, Infinity), path).trimEnd().split('\n');
  return lines.map((line) => line.split('\t', 1)[0].trim());
}

function stemOf(path: string): string {
  return path.replace(/\.[^./\\]*$/, '');
}
