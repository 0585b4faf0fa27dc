import type { Card, Deck, Link } from '../deck.ts';
import { inRandomOrder, inWeightedOrder, type Random } from '../random.ts';
import { type Draft, rowOf, withRow } from './draft.ts';
import type { Avoid } from './history.ts';
import { canPlay, drawFor, weightOf } from './roles.ts';

/** A real category, and a draft that has it. */
export interface Seat {
  draft: Draft;
  card: Card;
}

/** The dealer's taste: the order in which it tries cards and words. */
export interface Chooser {
  /** New rows for a draft, each in a draft of its own. */
  newRows(draft: Draft): Iterable<Seat>;
  /** The rows that a draft has, and then new ones. */
  rows(draft: Draft): Iterable<Seat>;
  /** The decoys that could borrow a word of a card. */
  hooks(card: Card): Iterable<Link>;
  /** The cards, seated or not, that could own one of the links' words. */
  owners(draft: Draft, links: readonly Link[]): Iterable<Link>;
  /** Decoys with no tie to the board. */
  decoys(isFit: (card: Card) => boolean): Iterable<Card>;
  /** Leans to the front of a list, where a category keeps its best. */
  words(words: readonly string[]): Iterable<string>;
}

/** A preferred word is tried this many times as readily as another. */
const PREFERENCE = 10;

/** Each place down a list makes a word this much less likely. */
const DECAY = 0.7;

/** How many cards are drawn, and how many that fit are tried, before a step is given up. */
const MOST_DRAWS = 60;
const MOST_TRIED = 5;

/** A row that is seated leaves the open roles for the next trap, so it is this many times as welcome. */
const SEATED_GAIN = 30;

export function createChooser(deck: Deck, random: Random, avoid: Avoid): Chooser {
  const wordWeight = (word: string): number => (deck.preferred.has(word) ? PREFERENCE : 1);
  // Dividing by a word's cards keeps "bear" and "chip" from turning up on every other board.
  const linkWeight = (word: string): number => wordWeight(word) / deck.holding(word).length;

  function* newRows(start: Draft): Generator<Seat> {
    const { roles } = start;
    for (let draws = 0, tried = 0; roles.length > 0 && draws < MOST_DRAWS && tried < MOST_TRIED; draws++) {
      const card = drawFor(deck, roles[Math.floor(random() * roles.length)], random);
      const draft = card && !avoid.labels.has(card.label) && !rowOf(start, card) && withRow(start, card);
      if (!draft) continue;
      tried++;
      yield { draft, card };
    }
  }

  return {
    newRows,
    *rows(draft) {
      for (const { card } of inRandomOrder(draft.rows, random)) yield { draft, card };
      yield* newRows(draft);
    },
    hooks: (card) =>
      inWeightedOrder(
        deck.decoysOf(card),
        (link) => (avoid.decoys.has(link.card.label) ? 0 : linkWeight(link.word)),
        random,
      ),
    owners: (draft, links) =>
      inWeightedOrder(
        links,
        ({ word, card }) => {
          const isWanted = draft.roles.some((role) => canPlay(card, role)) && !avoid.labels.has(card.label);
          const welcome = rowOf(draft, card) ? SEATED_GAIN : Number(isWanted);
          return welcome && welcome * weightOf(card) * linkWeight(word);
        },
        random,
      ),
    *decoys(isFit) {
      for (let draws = 0; draws < MOST_DRAWS; draws++) {
        const card = deck.cards[Math.floor(random() * deck.cards.length)];
        if (card && isFit(card) && !avoid.decoys.has(card.label)) yield card;
      }
    },
    words: (words) => inWeightedOrder(words, (word, place) => wordWeight(word) * DECAY ** place, random),
  };
}
