import { mkdir, open, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fileError } from './file-error.ts';

type Piece = string | Uint8Array;

/** A file's whole content, or its pieces in order when it is too large to hold at once. */
export type Content = Piece | Iterable<Piece> | AsyncIterable<Piece>;

/**
 * Replaces files so that a reader, or a crash, never meets part of one. All are written in full
 * beside their targets before the first is renamed into place.
 */
export async function writeAtomically(files: [path: string, content: Content][]): Promise<void> {
  try {
    for (const [path, content] of files) await attempt(path, () => stage(path, content));
    for (const [path] of files) await attempt(path, () => rename(stagingPath(path), path));
  } finally {
    await Promise.allSettled(files.map(([path]) => rm(stagingPath(path))));
  }
}

/** Where this process builds a file before it takes the place of `path`. */
export function stagingPath(path: string): string {
  return `${path}.${process.pid}.tmp`;
}

/** Writes the staging file for a path, and clears away any that killed processes left. */
export async function stage(path: string, content: Content): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  for (const name of await readdir(dirname(path))) {
    const [, target, pid] = /^(.*)\.(\d+)\.tmp$/.exec(name) ?? [];
    if (target === basename(path) && !isRunning(Number(pid)))
      await rm(join(dirname(path), name), { force: true });
  }
  const file = await open(stagingPath(path), 'w');
  try {
    await writeFile(file, content);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Names the file in an error from the file system. An error from making the content passes as it is. */
export async function attempt(path: string, step: () => Promise<void>): Promise<void> {
  try {
    await step();
  } catch (error) {
    throw (error as NodeJS.ErrnoException).syscall ? fileError('write', path, error) : error;
  }
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
