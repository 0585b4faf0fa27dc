import type { Deck } from '../../game/deck.ts';
import type { List } from '../../game/list.ts';
import type { ListRecord } from '../store/lists.ts';
import { MOST_WORDS } from './limits.ts';

/** Gives the deck around a list, and calls `load` only if that revision of it was not played lately. */
export type Shelf = (record: ListRecord, load: () => Promise<List>) => Promise<Deck>;

/** A deck's memory goes with its words, so the shelf holds the longest list and a few more, or dozens of short ones. */
const KEPT_WORDS = MOST_WORDS + 2000;

/** Even the shortest list's deck weighs as much as this many words. */
const LEAST_WORDS = 100;

export function createShelf(base: Deck): Shelf {
  // In the order of last use.
  const kept = new Map<string, { revision: number; weight: number; deck: Promise<Deck> }>();

  return ({ id, revision, wordCount }, load) => {
    let entry = kept.get(id);
    if (entry?.revision !== revision) {
      entry = {
        revision,
        weight: Math.max(wordCount, LEAST_WORDS),
        deck: load().then((list) => base.around(list)),
      };
      entry.deck.catch(() => kept.delete(id));
    }
    kept.delete(id);
    kept.set(id, entry);
    let total = 0;
    for (const [other, { weight }] of [...kept].reverse()) {
      total += weight;
      if (total > KEPT_WORDS) kept.delete(other);
    }
    return entry.deck;
  };
}
