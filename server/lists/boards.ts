import { randomUUID } from 'node:crypto';
import { setImmediate as yieldTurn } from 'node:timers/promises';
import type { Band } from '../../game/band.ts';
import { type Board, layOut, type Puzzle } from '../../game/board.ts';
import { deal } from '../../game/deal/dealer.ts';
import { type Seen, seenIn } from '../../game/deal/history.ts';
import type { Deck } from '../../game/deck.ts';
import type { Level } from '../../game/play/rules.ts';
import { type Random, seededRandom } from '../../game/random.ts';
import { groupView } from '../game-view.ts';
import type { Services } from '../services.ts';
import type { ListRecord } from '../store/lists.ts';
import type { SamplesView } from './contract.ts';
import { deckOf } from './find.ts';

/** With room for a child's handwriting, on A4 and on Letter. */
const BOARDS_A_PAGE = 3;

/** Enough for some 600 words, and as much as anyone prints at once. */
const MOST_PAGES = 50;

interface PrintOrder {
  band: Band;
  level: Level;
  /** Each number gives other boards. */
  set: number;
}

/** What `views/print.ejs` shows. */
export interface Worksheets extends PrintOrder {
  title: string;
  listId: string;
  pages: Puzzle[][];
  /** How many of the list's words are on them. */
  covered: number;
  total: number;
}

export async function samplesOf(
  services: Services,
  record: ListRecord,
  { band, count }: { band: Band; count: number },
): Promise<SamplesView> {
  const next = dealing(await deckOf(services, record), band, seededRandom(randomUUID()));
  const boards = (await next(count)).map(({ band: dealt = band, categories, herrings, listed = [] }) => ({
    band: dealt,
    categories: categories.map(groupView),
    herrings,
    listed,
  }));
  return { boards };
}

/** Pages of boards until every word is on one. The same order gives the same sheets, so answers can be printed later. */
export async function worksheetsOf(
  services: Services,
  record: ListRecord,
  order: PrintOrder,
): Promise<Worksheets> {
  const { id: listId, title, wordCount: total } = record;
  const random = seededRandom(`${listId} ${order.set}`);
  const next = dealing(await deckOf(services, record), order.band, random);
  const [pages, covered]: [Puzzle[][], Set<string>] = [[], new Set()];
  while (covered.size < total && pages.length < MOST_PAGES) {
    const [boards, before] = [await next(BOARDS_A_PAGE), covered.size];
    for (const word of boards.flatMap(({ listed = [] }) => listed)) covered.add(word);
    // Unmet words are dealt first, so a page that adds none shows that the rest fit no board.
    if (covered.size === before && pages.length > 0) break;
    pages.push(boards.map((board) => layOut(board, random)));
  }
  return { ...order, title, listId, pages, covered: covered.size, total };
}

/** Gives the next few boards that one player would get, and lets other requests in between them. */
function dealing(deck: Deck, band: Band, random: Random): (count: number) => Promise<Board[]> {
  const history: Seen[] = [];
  return async (count) => {
    const boards: Board[] = [];
    while (boards.length < count) {
      const board = deal(deck, random, { band, history });
      history.unshift(seenIn(board));
      boards.push(board);
      await yieldTurn();
    }
    return boards;
  };
}
