import { bare, termsOf, toTerm, toWord } from './entry.ts';
import { type Found, quoted, shareOf } from './found.ts';

export interface Reading extends Omit<Found, 'entries'> {
  /** Distinct, in lower case, in the order of the list. */
  words: string[];
}

export const NOT_SINGLE = 'not a single word';

/** What ends most entries is no part of them: a count, as in "the 5627", or a full stop. */
const TAILS = [/\s\d[\d.,%\s]{0,40}$/, /(?<=^\P{L}{0,9}\p{L}{1,45})\.$/u];

/** Fewer entries show no habit of their writer's. */
const FEWEST_ANNOTATED = 4;

/** Sorts the entries that a format found into distinct words and the rest. */
export function toReading({ entries, skipped: before, notes, title }: Found, phrases = false): Reading {
  const tail = TAILS.find((pattern) => shareOf(entries, (entry) => pattern.test(entry)) > 0.5);
  // "Proper noun" is a phrase, unless the list gives its words' parts of speech.
  const isAnnotated =
    phrases &&
    entries.length >= FEWEST_ANNOTATED &&
    shareOf(entries, (entry) => hasNote(entry, termsOf(entry))) > 0.5;
  const [words, skipped, annotated] = [new Set<string>(), [...before], [] as string[]];
  for (const entry of entries) {
    const text = tail ? entry.replace(tail, '') : entry;
    const whole = phrases && !isAnnotated ? toTerm(text) : undefined;
    const terms = whole ? [whole] : termsOf(text);
    const kept = phrases ? terms : terms.filter(toWord);
    for (const word of kept) words.add(word);
    if (kept.length === 0)
      skipped.push({ text: entry, reason: terms.length > 0 ? NOT_SINGLE : faultOf(entry) });
    else if (hasNote(text, kept)) annotated.push(entry);
  }
  const trimmed = `Left out what follows the word in ${quoted(annotated)}. To keep more, put each word on a line of its own.`;
  return { words: [...words], skipped, notes: annotated.length > 0 ? [...notes, trimmed] : notes, title };
}

function hasNote(entry: string, terms: string[]): boolean {
  return terms.length === 1 && terms[0] !== entry && /\p{L}/u.test(bare(entry).slice(terms[0].length));
}

function faultOf(entry: string): string {
  const text = bare(entry);
  if (!/\p{L}/u.test(text)) return 'has no letters';
  if (/\s.*\s.*\s|\s.*[.!?]$/.test(text)) return 'a sentence';
  if (/\d/.test(text)) return 'has a number in it';
  return /^[\p{L}\p{M}\s'-]*\p{L}$/u.test(text) ? 'too long' : 'has signs other than letters';
}
