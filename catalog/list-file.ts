import { readText } from '../files/text.ts';
import type { List } from '../game/list.ts';

/** JSON, since a list may hold phrases, with a group a line so that it can be read and compared. */
export function formatList(list: List): string {
  return `${JSON.stringify(list).replaceAll('{"label":', '\n{"label":')}\n`;
}

export function readListFile(path: string): List {
  const text = readText(path);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`${path} is damaged. Run generate to rebuild the file.`, { cause });
  }
}
