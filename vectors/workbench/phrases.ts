/** What a text holds, as far as a vocabulary knows. */
export interface Found {
  /** The vocabulary's words and phrases, in the order met, with repeats. */
  known: string[];
  unknown: string[];
}

/** The most words in a phrase, and the ways that vocabularies join them. */
const LONGEST_PHRASE = 4;
const JOINERS = ['_', ' ', '-'];

/** The ways in which a file may write a word or a phrase, starting with the given one: "ice cream", "ice_cream". */
export function spellingsOf(entry: string): string[] {
  const parts = entry.split(/(?<=[^\s_])[ _](?=[^\s_])/);
  return parts.length === 1 ? parts : [...new Set([entry, ...JOINERS.map((joiner) => parts.join(joiner))])];
}

export function tokenise(text: string): string[] {
  return text.normalize('NFC').match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:['’_-][\p{L}\p{M}\p{N}]+)*/gu) ?? [];
}

/** Every entry that `findPhrases` might look up, so that only these need be read from a file. */
export function candidatesIn(text: string): string[] {
  const tokens = tokenise(text);
  return [
    ...spellingsOf(text.trim()),
    ...tokens.flatMap((_, start) => phrasesAt(tokens, start).map(({ phrase }) => phrase)),
  ];
}

/** Finds known words and phrases in free text, the longest first: "New York" before "New". */
export function findPhrases(text: string, knows: (entry: string) => boolean): Found {
  // A whole text that is an entry is taken as it is, punctuation and all: "c++", "u.s.".
  const whole = spellingsOf(text.trim()).find(knows);
  if (whole !== undefined) return { known: [whole], unknown: [] };
  const tokens = tokenise(text);
  const found: Found = { known: [], unknown: tokens.length === 0 ? [text] : [] };
  for (let start = 0; start < tokens.length; ) {
    const match = phrasesAt(tokens, start).find(({ phrase }) => knows(phrase));
    if (match) found.known.push(match.phrase);
    else found.unknown.push(tokens[start]);
    start += match?.length ?? 1;
  }
  return found;
}

function phrasesAt(tokens: string[], start: number): { phrase: string; length: number }[] {
  const longest = Math.min(LONGEST_PHRASE, tokens.length - start);
  return Array.from({ length: longest }, (_, shorter) => longest - shorter).flatMap((length) =>
    spellingsOf(tokens.slice(start, start + length).join(' ')).map((phrase) => ({ phrase, length })),
  );
}
