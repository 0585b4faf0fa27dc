import { isPlain, isWordplay, type Kind } from '../category.ts';
import type { Card, Deck } from '../deck.ts';
import { decoysOf, type Link, linksOf } from '../links.ts';
import { inRandomOrder, type Random, weightedOrder } from '../random.ts';
import type { Draft } from './draft.ts';

/** The dealer's taste: the order in which it tries cards and words. */
export interface Chooser {
  /** Cards for the next row of a draft. */
  cards(draft: Draft): Iterable<Card>;
  /** The decoys that share a word with a card. */
  hooks(card: Card): Link[];
  /** Cards for the next row that share a word with a decoy. */
  partners(draft: Draft, decoy: Card): Link[];
  decoys(cards: readonly Card[]): Iterable<Card>;
  words(words: readonly string[]): string[];
  /** As `words`, leaning hard to the front of the list, where a category keeps its plainest members. */
  typical(words: readonly string[]): string[];
}

export interface Taste {
  /** Labels that must not be dealt. */
  avoid: ReadonlySet<string>;
  /**
   * `witty` has a mined row, and at most one plain and one routine. In `varied`, each row asks for a
   * different way of thinking. `any` has two kinds or more, and `desperate` takes doubtful cards too.
   */
  mix: 'witty' | 'varied' | 'any' | 'desperate';
  rows: number;
}

/** A preferred word is tried this many times as readily as another. */
const PREFERENCE = 10;

/** Each place down a list of members makes a word this much less likely as a herring. */
const TYPICAL_DECAY = 0.6;

/** How many cards are drawn for one row before the draft is given up. */
const MOST_DRAWS = 100;

export function createChooser(deck: Deck, random: Random, taste: Taste): Chooser {
  const wordWeight = (word: string): number => (deck.preferred.has(word) ? PREFERENCE : 1);
  const suitsFor = ({ rows }: Draft): ((card: Card) => boolean) => {
    const seated = rows.map(({ card }) => card.kind);
    const needsMined =
      taste.mix === 'witty' &&
      rows.length === taste.rows - 1 &&
      rows.every(({ card }) => card.origin !== 'mined');
    return ({ kind, label, origin, doubtful }) =>
      (!needsMined || origin === 'mined') &&
      (!doubtful || taste.mix === 'desperate') &&
      isGoodMix([...seated, kind], taste) &&
      !taste.avoid.has(label);
  };

  return {
    *cards(draft) {
      const suits = suitsFor(draft);
      for (let draws = 0; draws < MOST_DRAWS; draws++) {
        const card = deck.draw(random);
        if (card && suits(card)) yield card;
      }
    },
    hooks: (card) =>
      weightedOrder(decoysOf(deck, card), ({ word }) => wordWeight(word) / deck.holding(word).length, random),
    partners(draft, decoy) {
      const suits = suitsFor(draft);
      const links = linksOf(deck, decoy).filter(({ card }) => suits(card));
      // Dividing by reach keeps well-connected cards from crowding out the rest.
      return weightedOrder(links, ({ card }) => card.weight / card.reach, random);
    },
    decoys: (cards) => inRandomOrder(cards, random),
    words: (words) => weightedOrder(words, wordWeight, random),
    typical: (words) =>
      weightedOrder(words, (word, place) => wordWeight(word) * TYPICAL_DECAY ** place, random),
  };
}

/** Whether these rows can still grow into a board with a good mix of kinds. */
function isGoodMix(kinds: Kind[], { mix, rows }: Taste): boolean {
  if (kinds.filter(isWordplay).length > 1) return false;
  if (mix === 'varied') return new Set(kinds.map(wayOfThinking)).size === kinds.length;
  if (mix === 'witty' && [isPlain, isRoutine].some((test) => kinds.filter(test).length > 1)) return false;
  return kinds.length < rows || kinds.some((kind) => kind !== kinds[0]);
}

/** Lists of things, compounds and rhymes seldom surprise. */
function isRoutine(kind: Kind): boolean {
  return wayOfThinking(kind) === 'things' || kind === 'compound' || kind === 'rhyme';
}

function wayOfThinking(kind: Kind): 'wordplay' | 'sideways' | 'synonyms' | 'things' {
  if (isWordplay(kind)) return 'wordplay';
  return kind === 'sideways' || kind === 'synonyms' ? kind : 'things';
}
