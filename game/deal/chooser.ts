import type { Card } from '../card.ts';
import type { Deck, Link } from '../deck.ts';
import { inRandomOrder, inWeightedOrder, type Random } from '../random.ts';
import { type Draft, rowOf, withRow } from './draft.ts';
import type { Avoid } from './history.ts';
import { canPlay, drawFor } from './roles.ts';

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
  /** Whether a card has rested for long enough to be a row. */
  isFresh(card: Card): boolean;
  /** The decoys that could borrow a word of a card. */
  hooks(card: Card): Iterable<Link>;
  /** Links from words to their decoys, the most tempting first. */
  lures(links: readonly Link[]): Iterable<Link>;
  /** Links to cards that are or could be rows, from a decoy if one is given and otherwise to one. */
  owners(draft: Draft, links: readonly Link[], decoy?: Card): Iterable<Link>;
  /** Decoys with no tie to the board. */
  decoys(isFit: (card: Card) => boolean): Iterable<Card>;
  /** Leans to the front of a list, where a category keeps its best. */
  words(words: readonly string[], gain?: (word: string) => number): Iterable<string>;
}

/** Each place down a list makes a word this much less likely. */
const DECAY = 0.7;

/** How many cards are drawn, and how many that fit are tried, before a step is given up. */
const MOST_DRAWS = 60;
const MOST_TRIED = 5;

/** Around a list, the share of untied decoys that are its own groups. */
const LISTED_DECOYS = 0.7;

/** How readily a word is borrowed, by how many words of its decoy it is beside. */
const PULLS = [0.01, 0.1, 1];

/** A row that is seated leaves the open roles for the next trap, so it is this many times as welcome. */
const SEATED_GAIN = 30;

/** A word that the matrix puts beside two or more of its decoy's is bait that a player will really see. */
function pullOf(word: string, { beside }: Card): number {
  return beside && Object.hasOwn(beside, word) ? PULLS[Math.min(beside[word].length, PULLS.length - 1)] : 1;
}

export function createChooser(deck: Deck, random: Random, avoid: Avoid): Chooser {
  const wordWeight = (word: string): number => (deck.list?.respells(word) ? 0 : 1);
  // Dividing by a word's cards keeps "bear" and "chip" from turning up on every other board.
  const linkWeight = (word: string): number => wordWeight(word) / deck.holding(word).length;

  const isFresh = (card: Card): boolean => !avoid.labels.has(card.label);

  const lures = (links: readonly Link[]): Iterable<Link> =>
    inWeightedOrder(
      links,
      ({ word, card }) => (avoid.decoys.has(card.label) ? 0 : linkWeight(word) * pullOf(word, card)),
      random,
    );

  function* newRows(start: Draft): Generator<Seat> {
    const { roles } = start;
    for (let draws = 0, tried = 0; roles.length > 0 && draws < MOST_DRAWS && tried < MOST_TRIED; draws++) {
      const card = drawFor(deck, roles[Math.floor(random() * roles.length)], random);
      const draft = card && isFresh(card) && !rowOf(start, card) && withRow(start, card);
      if (!draft) continue;
      tried++;
      yield { draft, card };
    }
  }

  return {
    newRows,
    isFresh,
    *rows(draft) {
      for (const { card } of inRandomOrder(draft.rows, random)) yield { draft, card };
      yield* newRows(draft);
    },
    hooks: (card) => lures(deck.decoysOf(card)),
    lures,
    owners: (draft, links, decoy) =>
      inWeightedOrder(
        links,
        ({ word, card }) => {
          const isWanted = draft.roles.some((role) => canPlay(card, role)) && isFresh(card);
          const welcome = rowOf(draft, card) ? SEATED_GAIN : Number(isWanted);
          return welcome && welcome * card.weight * linkWeight(word) * pullOf(word, decoy ?? card);
        },
        random,
      ),
    *decoys(isFit) {
      for (let draws = 0; draws < MOST_DRAWS; draws++) {
        // A list's own sets tempt its player most.
        const cards = deck.list && random() < LISTED_DECOYS ? deck.list.cards : deck.cards;
        const card = cards[Math.floor(random() * cards.length)];
        if (card && isFit(card) && !avoid.decoys.has(card.label)) yield card;
      }
    },
    words: (words, gain = () => 1) =>
      inWeightedOrder(words, (word, place) => gain(word) * wordWeight(word) * DECAY ** place, random),
  };
}
