import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PACKAGE_ROOT } from './package-root.ts';

export const SHIPPED_DATA = join(PACKAGE_ROOT, 'data');

export const FILES = {
  words: 'words.csv',
  vectors: 'vectors.npy',
  blocked: 'blocked.txt',
  themes: 'themes',
  reserve: 'reserve',
  review: 'review.csv',
  adjacency: 'adjacency.csv',
  categories: 'categories.csv',
  definitions: 'definitions.csv',
  list: 'list.json',
  manifest: 'manifest.json',
  report: 'report.csv',
} as const;

/**
 * The folder that outputs are written to: the one asked for, or else a checkout's own data. An
 * installed package, which has no sources, must not write inside itself, so it uses ./kipper-data.
 */
export function resolveDataFolder(requested: string | undefined): string {
  if (requested) return resolve(requested);
  return existsSync(join(PACKAGE_ROOT, 'cli')) ? SHIPPED_DATA : resolve('kipper-data');
}

/** Where an input is read from: the data folder if it is there, or else the shipped data. */
export function inputPath(folder: string, input: keyof typeof FILES): string {
  const own = join(folder, FILES[input]);
  return existsSync(own) ? own : join(SHIPPED_DATA, FILES[input]);
}

/** For an input that a data folder adds to: the shipped one, then the folder's own if it has one. */
export function inputLayers(folder: string, input: 'themes' | 'reserve' | 'review' | 'blocked'): string[] {
  return [...new Set([SHIPPED_DATA, folder].map((layer) => join(layer, FILES[input])))].filter(existsSync);
}
