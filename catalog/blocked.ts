import { readText } from '../files/text.ts';
import { inputLayers } from './data-folder.ts';

export interface BlockList {
  blocked: Set<string>;
  /** Words that the profanity list flags but that are fine on a board. */
  allowed: Set<string>;
}

/**
 * Reads the shipped `blocked.txt` and the data folder's own: words apart by spaces or commas,
 * `!word` to allow one, `#` for a comment. The last mention of a word decides.
 */
export function readBlockList(folder: string): BlockList {
  const text = inputLayers(folder, 'blocked').map(readText).join('\n');
  const entries =
    text
      .replace(/#.*/g, '')
      .toLowerCase()
      .match(/!?\p{L}+/gu) ?? [];
  const verdicts = [...new Map(entries.map((entry) => [entry.replace('!', ''), entry.startsWith('!')]))];
  return {
    blocked: new Set(verdicts.flatMap(([word, isAllowed]) => (isAllowed ? [] : [word]))),
    allowed: new Set(verdicts.flatMap(([word, isAllowed]) => (isAllowed ? [word] : []))),
  };
}
