import { GROUP_SIZE } from '../board.ts';
import { type Card, numberedStems } from '../card.ts';
import { isPlain, labelKey } from '../category.ts';
import type { Deck } from '../deck.ts';
import { areTwins, labelWords, spellingKey } from '../word-forms.ts';

/** Words of a label that say nothing of its subject. */
const FILLER = new Set('a an the of some kind kinds type types sort sorts'.split(' '));

/** These say something, but too little to tie two labels together. */
const VAGUE = new Set('thing things part parts word words for in on at to with that you and are'.split(' '));

/** Where a label's noun ends: "Birds of prey", "Fruits with a pit". */
const QUALIFIER = / (?:of|with|that|in|on|for|from|below|you|a) .*/i;

/** The known categories that have this label or most of these words, likeliest first. */
export function recognise(deck: Deck, label: string, words: string[]): Card[] {
  const members = (card: Card): number => memberCount(card, words);
  const named = cardsNamed(deck, label);
  const alike = [...new Set(words.flatMap(deck.holding))]
    .filter((card) => members(card) >= 2 && fitCount(card, words) >= Math.min(words.length, GROUP_SIZE - 1))
    .sort((a, b) => members(b) - members(a) || a.bars.size - b.bars.size);
  return named.length > 0 ? named : alike.slice(0, 2);
}

/** The categories with this label, or else with one that says the same: "Trees", for "Kinds of tree". */
export function cardsNamed(deck: Deck, label: string): Card[] {
  const exact = deck.cards.filter((card) => labelKey(card.label) === labelKey(label));
  const subject = subjectOf(label);
  if (exact.length > 0 || subject.length === 0 || label.includes('_')) return exact;
  const stems = numberedStems(subject[0]);
  return deck.cards.filter((card) => {
    if (card.isWordplay || !card.labelStems.some((stem) => stems.includes(stem))) return false;
    const other = subjectOf(card.label);
    return other.length === subject.length && other.every((word, at) => areSame(word, subject[at]));
  });
}

/** The categories that lie within a broad label: "Citrus fruits" and "Fruits with a pit", for "Fruit". */
export function cardsWithin(deck: Deck, label: string): Card[] {
  const subject = subjectOf(label);
  return deck.cards.filter((card) => {
    if (subject.length === 0 || !isPlain(card.kind) || card.kind === 'synonyms') return false;
    const ending = labelWords(card.label.replace(QUALIFIER, '')).slice(-subject.length);
    return ending.length === subject.length && ending.every((word, at) => areSame(word, subject[at]));
  });
}

/** The synonyms that a label is one of: "Words for happy". */
export function cardsMeaning(deck: Deck, label: string): Card[] {
  const [word, ...more] = topicsOf(label).filter((other) => !/^(synonyms?|mean(s|ing)?)$/.test(other));
  return word && more.length === 0 ? deck.fitting(word).filter(({ kind }) => kind === 'synonyms') : [];
}

/** The categories whose labels share a topic with this one: "Percussion instruments", for "Musical instruments". */
export function cardsAbout(deck: Deck, label: string): Card[] {
  const topics = topicsOf(label);
  return deck.cards.filter(
    (card) =>
      isPlain(card.kind) &&
      card.labelStems.some((stem) => topics.some((topic) => deck.stemsOf(topic).includes(stem))),
  );
}

/** Every category whose members might belong in a row, for all that can be told from its label and words. */
export function cardsNear(deck: Deck, label: string, words: string[]): Card[] {
  const least = Math.max(1, words.length / 2);
  const alike = deck.cards.filter((card) => isPlain(card.kind) && fitCount(card, words) >= least);
  return [...cardsAbout(deck, label), ...alike];
}

/** How many of the words fit a category, or arguably do. */
export function fitCount(card: Card, words: string[]): number {
  return words.filter((word) => card.words.includes(word) || card.also.includes(word)).length;
}

export function memberCount(card: Card, words: string[]): number {
  return words.filter((word) => card.words.includes(word)).length;
}

function subjectOf(label: string): string[] {
  return labelWords(label).filter((word) => !FILLER.has(word));
}

function topicsOf(label: string): string[] {
  return subjectOf(label).filter((word) => !VAGUE.has(word));
}

function areSame(a: string, b: string): boolean {
  return areTwins(a, b) || areTwins(spellingKey(a), spellingKey(b));
}
