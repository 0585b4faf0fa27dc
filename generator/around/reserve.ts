import { readThemes } from '../../catalog/themes.ts';
import type { Sourced } from '../assemble.ts';

/** Plain themes, each with its easiest words first, that are dealt only around a list. */
export function readReserve(paths: string[]): Sourced[] {
  // A theme's words are apart by spaces, so a phrase is joined with underscores.
  const spaced = (entries: string[]): string[] => entries.map((entry) => entry.replaceAll('_', ' '));
  return paths.flatMap(readThemes).map(({ label, kind, words, also }) => ({
    label,
    kind,
    origin: 'theme',
    words: spaced(words),
    also: spaced(also),
  }));
}
