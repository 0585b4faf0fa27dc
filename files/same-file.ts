import { existsSync, lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

/**
 * Whether replacing `written` changes what `path` gives. A write takes the place of one name in a
 * folder, so it reaches a link that leads to that name, but never the far end of a link or a hard link.
 */
export function isReachedBy(path: string, written: string): boolean {
  const entry = entryOf(path);
  if (entry === entryOf(written)) return true;
  return (
    existsSync(entry) && isLink(entry) && isReachedBy(resolve(dirname(entry), readlinkSync(entry)), written)
  );
}

/** One spelling for each name in a folder, whatever the way to it and, where the disk ignores it, the letter case. */
function entryOf(path: string): string {
  if (existsSync(path) && !isLink(path)) return realpathSync.native(path);
  const folder = dirname(path);
  return join(existsSync(folder) ? realpathSync.native(folder) : resolve(folder), basename(path));
}

function isLink(path: string): boolean {
  return lstatSync(path).isSymbolicLink();
}
