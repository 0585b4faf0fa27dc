import { isWordplay, type Kind } from './category.ts';
import type { Card, Deck } from './deck.ts';
import type { Draft } from './draft.ts';
import { inRandomOrder, type Random, weightedOrder } from './random.ts';

/** The dealer's taste: the order in which it tries cards and words. */
export interface Chooser {
  /** Cards for the next row of a draft. */
  cards(draft: Draft): Iterable<Card>;
  /** Cards for the next row that share a word with a decoy, each with that word. */
  partners(draft: Draft, decoy: Card): { card: Card; word: string }[];
  decoys(cards: readonly Card[]): Iterable<Card>;
  words(words: readonly string[]): string[];
  /** As `words`, leaning hard to the front of the list, where a category keeps its plainest members. */
  typical(words: readonly string[]): string[];
}

export interface Taste {
  /** Labels that must not be dealt. */
  avoid: ReadonlySet<string>;
  /** Whether every row must ask for a different way of thinking. */
  varied: boolean;
  rows: number;
}

/** A preferred word is tried this many times as readily as another. */
const PREFERENCE = 5;

/** Mined categories have fewer words with two senses, so traps would seldom lead to them unaided. */
const MINED_WEIGHT = 3;

/** Each place down a list of members makes a word this much less likely as a herring. */
const TYPICAL_DECAY = 0.6;

/** How many cards are tried for one row before the draft is given up. */
const CARDS_TRIED = 40;

export function createChooser(deck: Deck, random: Random, taste: Taste): Chooser {
  const wordWeight = (word: string): number => (deck.preferred.has(word) ? PREFERENCE : 1);
  const cardWeight = ({ words, origin }: Card): number =>
    (origin === 'mined' ? MINED_WEIGHT : 1) *
    (1 + words.filter((word) => deck.preferred.has(word)).length ** 2);
  const suits = (draft: Draft, card: Card): boolean =>
    !taste.avoid.has(card.label) && isGoodMix([...draft.rows.map((row) => row.card), card], taste);

  return {
    cards(draft) {
      const sample: Card[] = [];
      for (const card of inRandomOrder(deck.cards, random)) {
        if (suits(draft, card) && sample.push(card) === CARDS_TRIED) break;
      }
      return weightedOrder(sample, cardWeight, random);
    },
    partners(draft, decoy) {
      const links = decoy.words.flatMap((word) =>
        deck.holding(word).flatMap((card) => (card !== decoy && suits(draft, card) ? [{ card, word }] : [])),
      );
      return weightedOrder(links, ({ card }) => cardWeight(card) / reachOf(deck, card), random);
    },
    decoys: (cards) => inRandomOrder(cards, random),
    words: (words) => weightedOrder(words, wordWeight, random),
    typical: (words) =>
      weightedOrder(words, (word, place) => wordWeight(word) * TYPICAL_DECAY ** place, random),
  };
}

/** Whether these rows can still grow into a board with a good mix of kinds. */
function isGoodMix(cards: Card[], { varied, rows }: Taste): boolean {
  const kinds = cards.map(({ kind }) => kind);
  if (kinds.filter(isWordplay).length > 1) return false;
  if (varied) return new Set(kinds.map(wayOfThinking)).size === kinds.length;
  return kinds.length < rows || new Set(kinds).size > 1;
}

function wayOfThinking(kind: Kind): 'wordplay' | 'sideways' | 'synonyms' | 'things' {
  if (isWordplay(kind)) return 'wordplay';
  return kind === 'sideways' || kind === 'synonyms' ? kind : 'things';
}

/** How many ways lead to a card. Dividing by it keeps well-connected cards from crowding out the rest. */
function reachOf(deck: Deck, { words }: Card): number {
  return words.reduce((sum, word) => sum + deck.holding(word).length - 1, 1);
}
