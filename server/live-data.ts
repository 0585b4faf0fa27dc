import { statSync } from 'node:fs';
import type { Logger } from 'pino';
import { readAdjacency } from '../catalog/adjacency.ts';
import { type BlockList, readBlockList } from '../catalog/blocked.ts';
import { inputPath } from '../catalog/data-folder.ts';
import { loadDeck } from '../catalog/deck.ts';
import { type Define, readDefinitions } from '../catalog/definitions.ts';
import { refuseIfAltered } from '../catalog/manifest.ts';
import { deal } from '../game/deal/dealer.ts';
import type { Deck } from '../game/deck.ts';
import type { NeighboursOf } from '../game/make/advice.ts';
import { seededRandom } from '../game/random.ts';
import { createShelf, type Shelf } from './lists/shelf.ts';
import { allowsName } from './rooms/nicknames.ts';
import { createStock, type Stock } from './stock.ts';

/** A data folder as it was when it was last whole. */
export interface LiveData {
  deck(): Deck;
  stock: Stock;
  shelf: Shelf;
  neighboursOf: NeighboursOf;
  define: Define;
  allowsName(nickname: string): boolean;
  /** Takes up the folder's files if they have changed and can deal. If they cannot, it keeps the old. */
  refresh(): void;
}

export function openLiveData(folder: string, log: Logger): LiveData {
  let seen = fingerprint(folder);
  let deck = loadDealable(folder);
  let [stock, shelf] = [createStock(deck), createShelf(deck)];
  // No deal needs these, so they wait until they are asked for.
  let neighbours: NeighboursOf | undefined;
  let definitions: Define | undefined;
  let blockList: BlockList | undefined;

  return {
    deck: () => deck,
    stock: (...order) => stock(...order),
    shelf: (...wanted) => shelf(...wanted),
    neighboursOf(word) {
      neighbours ??= readAdjacency(inputPath(folder, 'adjacency'));
      return neighbours(word);
    },
    define(label, word) {
      try {
        definitions ??= readDefinitions(inputPath(folder, 'definitions'));
      } catch (error) {
        // A game's last move must be answered, with definitions or without.
        log.warn({ reason: (error as Error).message }, 'Could not read the definitions');
        definitions = () => undefined;
      }
      return definitions(label, word);
    },
    allowsName(nickname) {
      // Only WordNet knows an unquoted phrase, and it is too large to load for this. Each word is blocked instead.
      blockList ??= readBlockList(folder, () => false);
      return allowsName(blockList, nickname);
    },
    refresh() {
      const current = fingerprint(folder);
      if (current === seen) return;
      seen = current;
      try {
        const next = loadDealable(folder);
        refuseIfAltered(inputPath(folder, 'categories'));
        [deck, stock, shelf] = [next, createStock(next), createShelf(next)];
        [neighbours, definitions, blockList] = [undefined, undefined, undefined];
        log.info({ categories: deck.cards.length }, 'Took up new data');
      } catch (error) {
        log.warn({ reason: (error as Error).message }, 'Kept the old data');
      }
    },
  };
}

function loadDealable(folder: string): Deck {
  const deck = loadDeck(folder);
  deal(deck, seededRandom('a trial'), { band: 'gentle' });
  return deck;
}

function fingerprint(folder: string): string {
  return (['words', 'categories', 'manifest'] as const)
    .map((input) => {
      try {
        const { ino, size, mtimeMs } = statSync(inputPath(folder, input));
        return [ino, size, mtimeMs];
      } catch {
        return 'unreadable';
      }
    })
    .join();
}
