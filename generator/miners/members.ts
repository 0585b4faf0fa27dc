import { type Sense, type Synset, sensesOf } from '../lexicon/wordnet.ts';
import type { Ground } from './miner.ts';

/** A listed word, in one of its meanings. */
export interface Member {
  word: string;
  sense: Sense;
  /** Whether this is what the word usually means. */
  usual: boolean;
  /** The share of the word's tagged uses that have this meaning; 0 if it was never tagged. */
  share: number;
}

/** The listed words that can have any of these meanings, each once, in the commonest of them. */
export function membersOf({ words, lexicon }: Ground, synsets: Iterable<Synset>): Member[] {
  const meanings = new Set(synsets);
  const members = new Map<string, Member>();
  for (const { lemmas } of meanings) {
    for (const word of lemmas) {
      if (!words.has(word) || members.has(word)) continue;
      const senses = sensesOf(lexicon.wordnet, word);
      const sense = senses.find(({ synset }) => meanings.has(synset));
      if (!sense) continue;
      const uses = senses.reduce((sum, other) => sum + other.uses, 0);
      members.set(word, { word, sense, usual: sense === senses[0], share: sense.uses / (uses || 1) });
    }
  }
  return [...members.values()];
}

/** Whether a member is surely read as this noun. Untagged senses are in no order, so "facial" may not be. */
export function isSureNoun({ lexicon }: Ground, { word, usual, sense }: Member): boolean {
  const senses = sensesOf(lexicon.wordnet, word);
  // WordNet files the spinach that grows ahead of the spinach that is eaten.
  const isCrop = sense.synset.lexicalClass === 'food' && senses[0].synset.lexicalClass === 'plant';
  return (usual || isCrop) && (sense.uses > 0 || senses.every(({ synset }) => synset.pos !== 'adj'));
}

export function wordsIn(members: Member[]): string[] {
  return members.map(({ word }) => word);
}

/** One word for each meaning, so that "clavicle" never sits beside "collarbone". */
export function oneEach(members: Member[]): Member[] {
  return members.filter(
    (member, index) => members.findIndex(({ sense }) => sense.synset === member.sense.synset) === index,
  );
}
