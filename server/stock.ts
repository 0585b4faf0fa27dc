import type { Band } from '../game/band.ts';
import type { Board } from '../game/board.ts';
import { remembering } from '../game/collections.ts';
import { deal, type Order } from '../game/deal/dealer.ts';
import { avoiding, isFresh, recentFor } from '../game/deal/history.ts';
import type { Deck } from '../game/deck.ts';
import type { Random } from '../game/random.ts';

/** Deals a board for a player. `isRush` says that a crowd is waiting. */
export type Stock = (random: Random, order: Order, isRush: boolean) => Board;

/** The latest boards kept for each band. None is handed out again until there are this many. */
const KEPT = 256;

/** In a rush, one start in this many is still dealt anew, so that the stock turns over. */
const NEW_IN_A_RUSH = 64;

/**
 * A deal takes longer than all the rest of a start. So in a rush, a player may be given a board that
 * was lately dealt to someone else, if it repeats nothing that they have seen.
 */
export function createStock(deck: Deck): Stock {
  // A board around a list is for the words that one player has yet to meet.
  if (deck.list) return (random, order) => deal(deck, random, order);
  const shelfOf = remembering((_band: Band): Board[] => []);
  let starts = 0;

  return (random, order, isRush) => {
    const shelf = shelfOf(order.band);
    if (isRush && shelf.length === KEPT && ++starts % NEW_IN_A_RUSH !== 0) {
      const avoid = avoiding(recentFor(order.band, order.history ?? []));
      const first = Math.floor(random() * KEPT);
      for (let step = 0; step < KEPT; step++) {
        const board = shelf[(first + step) % KEPT];
        if (isFresh(board, avoid)) return board;
      }
    }
    const board = deal(deck, random, order);
    // A board of another band, dealt because one player had used this one up, is not what others asked for.
    const isForAnyone = board.band === order.band || !order.history?.length;
    if (isForAnyone && shelf.push(board) > KEPT) shelf.shift();
    return board;
  };
}
