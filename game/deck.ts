import { GROUP_SIZE } from './board.ts';
import type { Category } from './category.ts';
import { labelWords, stemsOf } from './word-forms.ts';

/** A category, made ready for quick questions. */
export interface Card extends Category {
  /** Every word that must not share its board, except as one of its four. */
  bars: Set<string>;
  /** The roots of the words in its label. */
  labelStems: string[];
  /** How many of its members are preferred words. */
  preferredCount: number;
  /** How many ways lead to it from other cards, by a shared member; at least 1. */
  reach: number;
}

/** The categories that can be dealt from a word list, indexed by word. */
export interface Deck {
  cards: Card[];
  /** The cards that have a word as a member. */
  holding(word: string): readonly Card[];
  /** The cards that a word fits, or arguably does. */
  fitting(word: string): readonly Card[];
  stemsOf(word: string): string[];
  preferred: ReadonlySet<string>;
}

export interface DeckWords {
  /** Only these are dealt. */
  listed: string[];
  /** These are dealt more often than the rest. */
  preferred?: string[];
}

export function createDeck(categories: Category[], { listed, preferred = [] }: DeckWords): Deck {
  const known = new Set(listed);
  const onlyKnown = (words: string[]): string[] => words.filter((word) => known.has(word));
  // If every word is preferred, none is.
  const favoured = new Set(preferred.length < known.size ? preferred : []);
  const all = categories.map(
    (category): Card => ({
      ...category,
      words: onlyKnown(category.words),
      near: onlyKnown(category.near),
      bars: new Set([...category.words, ...category.also, ...category.close]),
      labelStems: labelWords(category.label).flatMap(stemsOf),
      preferredCount: category.words.filter((word) => favoured.has(word)).length,
      reach: 1,
    }),
  );
  const cards = all.filter(({ words }) => words.length >= GROUP_SIZE);
  const holding = indexBy(cards, ({ words }) => words);
  for (const card of cards) for (const word of card.words) card.reach += holding(word).length - 1;
  const stems = new Map<string, string[]>();

  return {
    cards,
    holding,
    fitting: indexBy(all, ({ words, also }) => [...new Set([...words, ...also])]),
    stemsOf(word) {
      const found = stems.get(word) ?? stemsOf(word);
      stems.set(word, found);
      return found;
    },
    preferred: favoured,
  };
}

/** Whether two categories are about the same thing, so that players could not keep them apart. */
export function areAkin(a: Card, b: Card): boolean {
  const overlap = (card: Card, other: Card): number =>
    card.words.filter((word) => other.bars.has(word)).length;
  // One shared word is a trap, and two may be chance.
  return overlap(a, b) > 2 || overlap(b, a) > 2;
}

function indexBy(cards: Card[], wordsOf: (card: Card) => string[]): (word: string) => readonly Card[] {
  const index = new Map<string, Card[]>();
  for (const card of cards) {
    for (const word of wordsOf(card)) if (!index.get(word)?.push(card)) index.set(word, [card]);
  }
  return (word) => index.get(word) ?? [];
}
