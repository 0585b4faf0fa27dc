/** One entry of a word list, as someone typed it: "Abandon v. B2", "12. apple", "ice cream". */

const WORD = String.raw`\p{L}[\p{L}\p{M}]*`;
const WHOLE_WORD = new RegExp(`^${WORD}$`, 'u');

/** Longer than any word in a dictionary, and short enough to keep the patterns below quick. */
const LONGEST_WORD = 45;
const LONGEST_ENTRY = 500;

const PARTS_OF_SPEECH =
  'noun|verb|adjective|adverb|preposition|pronoun|conjunction|determiner|exclamation|interjection|' +
  '(?:in)?definite article|(?:modal|auxiliary) (?:verb|v\\.)';
const ABBREVIATIONS = 'n|v|vt|vi|adj|adv|prep|pron|conj|det|exclam|interj|num|art|aux|pl';
const GRAMMAR = `(?:${PARTS_OF_SPEECH}|${ABBREVIATIONS}|[abc][12])`;
const GRAMMAR_ALONE = new RegExp(`^${GRAMMAR}\\.?$`, 'i');

/** A bullet or a rank before the word. */
const MARKER = /^(?:[-*•·–—]\s*|\(?#?\d+(?:[.):]\s*|\s+))/;

/** A note starts with a bracket, a dash, a colon, a pronunciation, a part of speech or a level. */
const NOTE = String.raw`\s*[(\[=:,;*†]|\s+[-–—/|]|\s*[–—]|/${WORD}$|\s+${GRAMMAR}(?![\p{L}'’-])|\t`;
const WORD_WITH_NOTE = new RegExp(`^(${WORD})(?:$|${NOTE})`, 'iu');

/** The text as the list keeps it, or undefined if it is not a single word of letters. */
export function toWord(text: string): string | undefined {
  const word = text.normalize('NFC').trim().toLowerCase();
  return word.length <= LONGEST_WORD && WHOLE_WORD.test(word) ? word : undefined;
}

/** The word that an entry is about, without its marker and notes. A phrase has none. */
export function headword(entry: string): string | undefined {
  const text = entry
    .slice(0, LONGEST_ENTRY)
    .replace(/[\u00ad\u200b-\u200f\ufeff]/g, '')
    .trim()
    .replace(MARKER, '');
  return toWord(WORD_WITH_NOTE.exec(text.normalize('NFC'))?.[1] ?? '');
}

/** Whether a cell only tells a part of speech or a level: "noun", "adj.", "B2". */
export function isGrammarNote(text: string): boolean {
  return GRAMMAR_ALONE.test(text.trim());
}

/** Sorts entries into distinct words and the rest. */
export function sortEntries(entries: string[]): { words: string[]; skipped: string[] } {
  // "the 5627" has a count after it only if most entries do. Otherwise "can 2" is a dictionary's second "can".
  const count = /\s\d[\d.,%\s]{0,40}$/;
  const hasCounts = entries.filter((entry) => count.test(entry)).length > entries.length / 2;
  const words = new Set<string>();
  const skipped: string[] = [];
  for (const entry of entries) {
    const word = headword(hasCounts ? entry.replace(count, '') : entry);
    if (word) words.add(word);
    else skipped.push(entry);
  }
  return { words: [...words], skipped };
}
