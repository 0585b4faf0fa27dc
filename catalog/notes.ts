import { wordsInCells } from '../files/csv.ts';
import { lineError } from '../files/file-error.ts';
import type { Notes } from '../game/category.ts';

/** Reads cells such as "sore=soar; bare=bear". */
export function readNotes(cells: string[], path: string, line: number): Notes {
  const entries = cells
    .flatMap((cell) => cell.split(/[;|\n]|,(?=\s*\p{L}+\s*=)/u))
    .filter((entry) => entry.trim());
  return Object.fromEntries(
    entries.map((entry) => {
      const [, word, text] = /^\s*(\S+?)\s*=\s*(\S.*?)\s*$/.exec(entry.normalize('NFC')) ?? [];
      if (!text) throw lineError(path, line, `the note "${entry.trim()}" is not of the form word=text.`);
      return [word.toLowerCase(), text];
    }),
  );
}

export function formatNotes(notes: Notes = {}): string {
  return Object.entries(notes)
    .map((entry) => entry.join('='))
    .join('; ');
}

/** The words that a cell of notes has before an "=". */
export function notedIn(cell: string): string[] {
  return wordsInCells(cell.normalize('NFC').match(/(?<=^|[;|,\n])\s*[^\s=;|,]+\s*(?==)/g) ?? []);
}
