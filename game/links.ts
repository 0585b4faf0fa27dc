import { isPlain } from './category.ts';
import type { Card, Deck } from './deck.ts';

/** A way from one card to another on a different subject, through a member that they share. */
export interface Link {
  word: string;
  card: Card;
}

/** One shared word is a trap, and two may be chance. */
const MOST_OVERLAP = 2;

/** Whether two categories are about the same thing, so that players could not keep them apart. */
export function areAkin(a: Card, b: Card): boolean {
  const overlap = ({ words }: Card, { bars }: Card): number =>
    words.reduce((count, word) => count + Number(bars.has(word)), 0);
  return overlap(a, b) > MOST_OVERLAP || overlap(b, a) > MOST_OVERLAP;
}

/** Every link from a card. They are worked out when first asked for, since a deal needs few. */
export function linksOf(deck: Deck, from: Card): readonly Link[] {
  from.links ??= from.words.flatMap((word) =>
    deck.holding(word).flatMap((card) => (areAkin(from, card) ? [] : [{ word, card }])),
  );
  return from.links;
}

/** The links to cards that a player would see at a glance, and so would take for a group. */
export function decoysOf(deck: Deck, from: Card): Link[] {
  return linksOf(deck, from).filter(({ card }) => isPlain(card.kind));
}
