import type { Card } from '../card.ts';
import { remembering } from '../collections.ts';
import type { Deck } from '../deck.ts';
import { type Random, weightedDraw } from '../random.ts';

/** What a board wants of one of its groups. */
export interface Role {
  /** The least and the most that it may be hard to spot. */
  spot: readonly [number, number];
  /** The least wit. */
  wit: number;
  /** Whether it must be wordplay, or must not be. Either will do if this is left out. */
  wordplay?: boolean;
  mined?: boolean;
  /** Whether a category that was mined on thin evidence will do. */
  doubtful?: boolean;
  /** Whether it must be one of a list's groups. */
  listed?: boolean;
}

export function canPlay(card: Card, { spot, wit, wordplay, mined, doubtful, listed }: Role): boolean {
  return (
    card.spot >= spot[0] &&
    card.spot <= spot[1] &&
    card.wit >= wit &&
    (wordplay === undefined || wordplay === card.isWordplay) &&
    (!mined || card.origin === 'mined') &&
    (!listed || card.isListed) &&
    (!card.doubtful || doubtful === true)
  );
}

type Draw = (random: Random) => Card | undefined;
const draws = new WeakMap<Deck, (role: Role) => Draw>();

/** A card that can play a role, by weight; undefined if the deck has none. */
export function drawFor(deck: Deck, role: Role, random: Random): Card | undefined {
  const drawOf =
    draws.get(deck) ??
    remembering((wanted: Role) =>
      weightedDraw(
        deck.cards.filter((card) => canPlay(card, wanted)),
        ({ weight }) => weight,
      ),
    );
  draws.set(deck, drawOf);
  return drawOf(role)(random);
}
