import type { BlockList } from '../../catalog/blocked.ts';
import { createDecency, type Decency } from './decency.ts';
import { type Frequency, loadFrequencies } from './frequency.ts';
import { loadWordNet, sensesOf, type WordNet } from './wordnet.ts';

/** What is known about English, whatever the word list. */
export interface Lexicon {
  wordnet: WordNet;
  frequencies: Map<string, Frequency>;
  decency: Decency;
}

export function loadLexicon(blockList: BlockList): Lexicon {
  const wordnet = loadWordNet();
  return { wordnet, frequencies: loadFrequencies(), decency: createDecency(wordnet, blockList) };
}

/** Shorter words make poor tiles, and longer ones do not fit on a phone. */
export function fitsTile(word: string): boolean {
  return /^.{3,15}$/u.test(word);
}

export function isPlayable(word: string, { decency }: Lexicon): boolean {
  return fitsTile(word) && decency.allowsWord(word);
}

export function isEnglish({ frequencies, wordnet }: Lexicon, word: string): boolean {
  return frequencies.has(word) || sensesOf(wordnet, word).length > 0;
}

/** How often a word is said, in 51 million words. */
export function countOf({ frequencies }: Lexicon, word: string): number {
  return frequencies.get(word)?.count ?? 0;
}

/** Whether a word or phrase is a noun in its usual sense. */
export function isNoun({ wordnet }: Lexicon, lemma: string): boolean {
  return sensesOf(wordnet, lemma)[0]?.synset.pos === 'noun';
}
