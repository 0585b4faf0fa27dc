import { readText } from './text.ts';

export interface BlockList {
  blocked: Set<string>;
  /** Words that the profanity list flags but that are fine on a board. */
  allowed: Set<string>;
}

/** Reads `blocked.txt`: words apart by spaces or commas, `!word` to allow one, `#` for a comment. */
export function readBlockList(path: string): BlockList {
  const entries =
    readText(path)
      .replace(/#.*/g, '')
      .toLowerCase()
      .match(/!?\p{L}+/gu) ?? [];
  return {
    blocked: new Set(entries.filter((entry) => !entry.startsWith('!'))),
    allowed: new Set(entries.filter((entry) => entry.startsWith('!')).map((entry) => entry.slice(1))),
  };
}
