import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { FILES, inputPath, SHIPPED_DATA } from '../catalog/data-folder.ts';
import { readWords } from '../catalog/words.ts';

/** `generate` made too few categories for a board, and so wrote none. The message gives the way out. */
export class NoBoardError extends Error {
  /** The dealer's words. */
  readonly reason: string;

  constructor(folder: string, reason: string) {
    const steps = hasShippedWords(inputPath(folder, 'words')) ? [] : stepsBack(folder);
    super([reason, `The outputs in ${folder} are as they were.`, ...steps].join(' '));
    this.reason = reason;
  }
}

function hasShippedWords(path: string): boolean {
  return readWords(path).words.some(({ chosen }) => !chosen);
}

/** Scraping adds to words.csv, so the short list must first make way for a long one. */
function stepsBack(folder: string): string[] {
  const [words, aside] = [join(folder, FILES.words), join(folder, 'my-words.csv')];
  const restore = existsSync(`${words}.bak`)
    ? [`Rename ${words}.bak, which is the list before it, to ${FILES.words}.`]
    : folder === SHIPPED_DATA
      ? [`Run: git restore "${words}".`]
      : [];
  const steps = [
    `Rename ${words} to my-words.csv.`,
    ...restore,
    `Run: kipper refresh "${aside}" --data "${folder}"`,
  ];
  return [
    `Only the words in ${FILES.words} are dealt. To let the shipped words fill in, scrape your list without --replace:`,
    ...steps.map((step, index) => `(${index + 1}) ${step}`),
  ];
}
