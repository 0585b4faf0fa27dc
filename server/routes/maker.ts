import { type Board, foldWord, GROUP_SIZE } from '../../game/board.ts';
import { advise } from '../../game/make/advice.ts';
import { adviceView, madeView, puzzleRequest, sketchRequest } from '../contract.ts';
import { Refusal } from '../refusal.ts';
import { newPuzzle } from '../start-game.ts';
import { type Route, route } from './route.ts';

/** How many of a player's unfinished games the maker will not help with. */
const GUARDED_GAMES = 20;

export const makerRoutes: Route[] = [
  route(
    {
      method: 'post',
      path: '/api/puzzles',
      summary: 'Publish a puzzle',
      statuses: [201],
      input: puzzleRequest,
      answer: madeView,
    },
    async ({ services: { store, now }, player, input: { title, categories, herrings }, request }) => {
      const groups = categories.map((group) => ({ ...group, kind: 'theme', origin: 'theme' }) as const);
      const board: Board = { categories: groups, herrings, traps: [] };
      const record = { ...newPuzzle(() => board, now()), title, maker: player.id };
      await store.puzzles.add(record, now());
      return { puzzleId: record.id, path: `${request.baseUrl}/p/${record.id}` };
    },
  ),
  route(
    {
      method: 'post',
      path: '/api/puzzles/advice',
      summary: 'Suggest words for an unfinished puzzle, and warn of its faults',
      input: sketchRequest,
      answer: adviceView,
    },
    async ({ services: { store, data }, player, input }) => {
      // The advice knows nothing of any puzzle, but it does know the categories that puzzles are dealt from.
      const typed = new Set(
        [...input.categories.flatMap(({ words }) => words), ...input.herrings].map(foldWord),
      );
      const inPlay = await store.games.unfinishedPuzzles(player.id, GUARDED_GAMES);
      if (
        inPlay.some(({ tiles }) => tiles.filter((tile) => typed.has(foldWord(tile))).length >= GROUP_SIZE)
      ) {
        throw new Refusal(
          409,
          'game-in-play',
          'These words are from a game that you have not finished. No peeking!',
        );
      }
      return advise(input, data.deck(), data.neighboursOf);
    },
  ),
];
