import { GROUP_SIZE } from '../board.ts';
import { type Card, numberedStems } from '../card.ts';
import { labelKey } from '../category.ts';
import type { Deck } from '../deck.ts';
import { areTwins, labelWords } from '../word-forms.ts';

/** Words of a label that say nothing of its subject. */
const FILLER = new Set('a an the of some kind kinds type types sort sorts'.split(' '));

/** The known categories that have this label or most of these words, likeliest first. */
export function recognise(deck: Deck, label: string, words: string[]): Card[] {
  const members = (card: Card): number => words.filter((word) => card.words.includes(word)).length;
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
    return other.length === subject.length && other.every((word, at) => areTwins(word, subject[at]));
  });
}

/** How many of the words fit a category, or arguably do. */
export function fitCount(card: Card, words: string[]): number {
  return words.filter((word) => card.words.includes(word) || card.also.includes(word)).length;
}

function subjectOf(label: string): string[] {
  return labelWords(label).filter((word) => !FILLER.has(word));
}
