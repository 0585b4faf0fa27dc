import { isOver } from '../../game/play/rules.ts';
import { crowdOf } from '../../game/play/stats.ts';
import { crowdView, flagRequest, okView } from '../contract.ts';
import { findGame, type Seat } from '../moves.ts';
import { Refusal } from '../refusal.ts';
import type { Services } from '../services.ts';
import { type GameRecord, isMade, isSealed } from '../store/games.ts';
import { type Route, route } from './route.ts';

/** Enough games for figures good to a few per cent, however many have played. */
const CROWD_SAMPLE = 1000;

export const resultRoutes: Route[] = [
  route(
    {
      method: 'get',
      path: '/api/games/:id/crowd',
      summary: "How others did at a finished game's puzzle",
      answer: crowdView,
    },
    async ({ services, seat }) => {
      const { puzzleId, game } = await findFinished(services, seat);
      const played = { id: puzzleId, edition: game.puzzle.edition };
      return crowdOf(await services.store.results.ofPuzzle(played, seat.player, CROWD_SAMPLE));
    },
  ),
  route(
    {
      method: 'post',
      path: '/api/games/:id/flags',
      summary: 'Flag a category of a finished game as unfair',
      statuses: [201],
      input: flagRequest,
      answer: okView,
    },
    async ({ services, seat, input: { label, word = '', note } }) => {
      const record = await findFinished(services, seat);
      const { puzzleId, listId, game } = record;
      if (isMade(record))
        throw new Refusal(400, 'made-puzzle', 'A player made this puzzle, so tell its maker.');
      const group = game.puzzle.categories.find((category) => category.label === label);
      if (!group) throw new Refusal(400, 'unknown-category', 'That category is not in this puzzle.');
      if (word && !game.puzzle.tiles.includes(word))
        throw new Refusal(400, 'unknown-word', 'That word is not on this board.');

      const flag = { player: seat.player, puzzleId, listId, label, origin: group.origin, word, note };
      await services.store.flags.add({ ...flag, isMember: group.words.includes(word) }, services.now());
      return { ok: true as const };
    },
  ),
];

/** Both routes would give away part of the answer to a game in play. */
async function findFinished(services: Services, seat: Seat): Promise<GameRecord> {
  const record = await findGame(services, seat);
  if (!isOver(record.game)) throw new Refusal(409, 'game-in-play', 'Finish the game first.');
  if (isSealed(record)) throw new Refusal(409, 'round-in-play', 'Wait until the round is over.');
  return record;
}
