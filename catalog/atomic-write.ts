import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileError } from './file-error.ts';

/** A file's whole content, or its pieces in order when it is too large to hold at once. */
export type Content = string | Uint8Array | Generator<string | Uint8Array>;

/**
 * Replaces files so that a reader, or a crash, never meets part of one. All are written in full
 * beside their targets before the first is renamed into place.
 */
export function writeAtomically(files: [path: string, content: Content][]): void {
  const staged: string[] = [];
  try {
    for (const [path, content] of files) {
      attempt(path, () => {
        mkdirSync(dirname(path), { recursive: true });
        const descriptor = openSync(stagingPath(path), 'w');
        staged.push(stagingPath(path));
        fill(descriptor, content);
      });
    }
    for (const [path] of files) attempt(path, () => renameSync(stagingPath(path), path));
  } finally {
    for (const path of staged) rmSync(path, { force: true });
  }
}

function stagingPath(path: string): string {
  return `${path}.${process.pid}.tmp`;
}

function fill(descriptor: number, content: Content): void {
  try {
    const pieces = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
    for (const piece of pieces) writeFileSync(descriptor, piece);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function attempt(path: string, step: () => void): void {
  try {
    step();
  } catch (error) {
    throw fileError('write', path, error);
  }
}
