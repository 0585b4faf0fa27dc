import { countOf, type Lexicon } from '../lexicon/lexicon.ts';
import { type Synset, sensesOf } from '../lexicon/wordnet.ts';

/** A label's words are said about once in a million words, or players would not know them. */
const LABEL_COUNT = 40;

/** A noun is countable if its plural is said at least this often for each use of its singular. */
const PLURAL_SHARE = 0.04;

/** The everyday names for a meaning: familiar words or short phrases that usually mean just this. */
export function namesOf(lexicon: Lexicon, synset: Synset): string[] {
  const isFamiliar = (word: string): boolean =>
    countOf(lexicon, word) + countOf(lexicon, pluralForm(word)) >= LABEL_COUNT &&
    lexicon.decency.allowsWord(word);
  return synset.lemmas.filter((lemma) => {
    const words = lemma.split(' ');
    if (words.length > 2 || !words.every(isFamiliar)) return false;
    return sensesOf(lexicon.wordnet, lemma).find((other) => other.synset === synset)?.rank === 1;
  });
}

/** "musical instruments", or undefined for a noun like "furniture" that is seldom plural. */
export function pluralOf(lexicon: Lexicon, name: string): string | undefined {
  const noun = name.slice(name.lastIndexOf(' ') + 1);
  const isCountable = countOf(lexicon, pluralForm(noun)) >= PLURAL_SHARE * countOf(lexicon, noun);
  return isCountable ? pluralForm(name) : undefined;
}

export function withArticle(name: string): string {
  return `${/^(?!uni|use|eu)[aeiou]/.test(name) ? 'an' : 'a'} ${name}`;
}

export function sentenceCase(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

export function pluralForm(noun: string): string {
  if (/[^aeiou]y$/.test(noun)) return `${noun.slice(0, -1)}ies`;
  if (/(ife|lf|eaf|oaf|ief)$/.test(noun)) return noun.replace(/fe?$/, 'ves');
  return /(s|x|z|ch|sh)$/.test(noun) ? `${noun}es` : `${noun}s`;
}
