import { foldWord, plainWord, type Typed, wordsOf } from '../board.ts';

/** A puzzle that someone is still typing. Any part of it may be short or empty. */
export interface Sketch extends Typed {
  /** Whether Polish and polish are two words. */
  matchCase?: boolean;
}

export function typedIn(sketch: Sketch): string[] {
  return wordsOf(sketch).filter(foldWord);
}

/** The words that are the same as an earlier one. */
export function repeatsIn(sketch: Sketch): string[] {
  const typed = typedIn(sketch);
  const forms = typed.map(sketch.matchCase ? plainWord : foldWord);
  return typed.filter((_, index) => forms.indexOf(forms[index]) < index);
}

/** The sketch with no blanks, and in lower case as the deck is, but for words that only their case tells apart. */
export function folded(sketch: Sketch): Sketch {
  const typed = typedIn(sketch);
  const hasTwin = (word: string): boolean =>
    typed.some((other) => foldWord(other) === foldWord(word) && plainWord(other) !== plainWord(word));
  const fold = (words: string[]): string[] =>
    words
      .map((word) => (sketch.matchCase && hasTwin(word) ? plainWord(word) : foldWord(word)))
      .filter(Boolean);
  return {
    categories: sketch.categories.map(({ label, words }) => ({ label: label.trim(), words: fold(words) })),
    herrings: fold(sketch.herrings),
  };
}

/** How a message names a row. */
export function nameOf(label: string, index: number): string {
  return label ? `“${label}”` : `category ${index + 1}`;
}
