import { isPlain, isWordplay, KINDS, type Kind } from './category.ts';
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
  /** `witty` has at most one plain row, and at least one mined. In `varied`, each row asks for a different way of thinking. */
  mix: 'witty' | 'varied' | 'any';
  rows: number;
}

/** A preferred word is tried this many times as readily as another. */
const PREFERENCE = 5;

/** Mined categories have fewer words with two senses, so traps would seldom lead to them unaided. */
const MINED_WEIGHT = 2;

/** Blind readers enjoy a word in disguise most, and a rhyme least. Other kinds weigh 1. */
const WIT: Partial<Record<Kind, number>> = {
  hidden: 2,
  homophone: 2,
  anagram: 2,
  wordplay: 2,
  rhyme: 0.4,
};

/** Each place down a list of members makes a word this much less likely as a herring. */
const TYPICAL_DECAY = 0.6;

/** How many cards are tried for one row before the draft is given up. */
const CARDS_TRIED = 40;

export function createChooser(deck: Deck, random: Random, taste: Taste): Chooser {
  const wordWeight = (word: string): number => (deck.preferred.has(word) ? PREFERENCE : 1);
  const suitsFor = ({ rows }: Draft): ((card: Card) => boolean) => {
    const seated = rows.map(({ card }) => card.kind);
    const kinds = new Set(KINDS.filter((kind) => isGoodMix([...seated, kind], taste)));
    const needsMined =
      taste.mix === 'witty' &&
      rows.length === taste.rows - 1 &&
      rows.every(({ card }) => card.origin !== 'mined');
    return ({ kind, label, origin, doubtful }) =>
      kinds.has(kind) &&
      (!needsMined || origin === 'mined') &&
      !taste.avoid.has(label) &&
      (!doubtful || taste.mix === 'any');
  };

  return {
    cards(draft) {
      const suits = suitsFor(draft);
      const sample: Card[] = [];
      for (const card of inRandomOrder(deck.cards, random)) {
        if (suits(card) && sample.push(card) === CARDS_TRIED) break;
      }
      return weightedOrder(sample, weightOf, random);
    },
    partners(draft, decoy) {
      const suits = suitsFor(draft);
      const links = decoy.words.flatMap((word) =>
        deck.holding(word).flatMap((card) => (card !== decoy && suits(card) ? [{ card, word }] : [])),
      );
      // Dividing by reach keeps well-connected cards from crowding out the rest.
      return weightedOrder(links, ({ card }) => weightOf(card) / card.reach, random);
    },
    decoys: (cards) => inRandomOrder(cards, random),
    words: (words) => weightedOrder(words, wordWeight, random),
    typical: (words) =>
      weightedOrder(words, (word, place) => wordWeight(word) * TYPICAL_DECAY ** place, random),
  };
}

function weightOf({ kind, origin, preferredCount }: Card): number {
  return (WIT[kind] ?? 1) * (origin === 'mined' ? MINED_WEIGHT : 1) * (1 + preferredCount ** 2);
}

/** Whether these rows can still grow into a board with a good mix of kinds. */
function isGoodMix(kinds: Kind[], { mix, rows }: Taste): boolean {
  if (kinds.filter(isWordplay).length > 1) return false;
  if (mix === 'varied') return new Set(kinds.map(wayOfThinking)).size === kinds.length;
  if (mix === 'witty' && kinds.filter(isPlain).length > 1) return false;
  return kinds.length < rows || new Set(kinds).size > 1;
}

function wayOfThinking(kind: Kind): 'wordplay' | 'sideways' | 'synonyms' | 'things' {
  if (isWordplay(kind)) return 'wordplay';
  return kind === 'sideways' || kind === 'synonyms' ? kind : 'things';
}
