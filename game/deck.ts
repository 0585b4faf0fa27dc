import { GROUP_SIZE } from './board.ts';
import type { Category } from './category.ts';
import { indexBy } from './collections.ts';
import { weightOf } from './deal/grade.ts';
import type { Link } from './links.ts';
import { type Random, weightedDraw } from './random.ts';
import { labelWords, stemsOf } from './word-forms.ts';

/** A category, made ready for quick questions. */
export interface Card extends Category {
  /** Every word that must not share its board, except as one of its four. */
  bars: Set<string>;
  /** The roots of the words in its label. */
  labelStems: string[];
  /** How readily it is dealt. */
  weight: number;
  /** How many ways lead to it from other cards, by a shared member; at least 1. */
  reach: number;
  /** Kept by `linksOf`. */
  links: readonly Link[] | undefined;
}

/** The categories that can be dealt from a word list, indexed by word. */
export interface Deck {
  cards: Card[];
  /** One card, with a chance in proportion to its weight. */
  draw(random: Random): Card | undefined;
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
    // Named one by one, and not spread, so that all cards have one shape and are quick to read.
    ({ label, kind, origin, words, also, close, near, doubtful }): Card => ({
      label,
      kind,
      origin,
      also,
      close,
      doubtful,
      words: onlyKnown(words),
      near: onlyKnown(near),
      bars: new Set([...words, ...also, ...close]),
      labelStems: labelWords(label).flatMap(stemsOf),
      weight: weightOf({ kind, origin }, words.filter((word) => favoured.has(word)).length),
      reach: 1,
      links: undefined,
    }),
  );
  const cards = all.filter(({ words }) => words.length >= GROUP_SIZE);
  const holding = byWord(cards, ({ words }) => words);
  for (const card of cards) for (const word of card.words) card.reach += holding(word).length - 1;
  const stems = new Map<string, string[]>();

  return {
    cards,
    draw: weightedDraw(cards, ({ weight }) => weight),
    holding,
    fitting: byWord(all, ({ words, also }) => [...new Set([...words, ...also])]),
    stemsOf(word) {
      const known = stems.get(word);
      if (known) return known;
      const found = stemsOf(word);
      stems.set(word, found);
      return found;
    },
    preferred: favoured,
  };
}

function byWord(cards: Card[], wordsOf: (card: Card) => string[]): (word: string) => readonly Card[] {
  const index = indexBy(cards, wordsOf);
  return (word) => index.get(word) ?? [];
}
