import { type Game, giveUp, pause, resume, stepDown } from '../../game/play/rules.ts';
import { gameView, levelRequest, startRequest, submitRequest, submitView } from '../contract.ts';
import { viewOf } from '../game-view.ts';
import { findGame, move, submitRows } from '../moves.ts';
import { playRound } from '../rooms/playing.ts';
import { watchForRush } from '../rush.ts';
import { start } from '../start-game.ts';
import { keyOf, type Route, route } from './route.ts';

const duringStarts = watchForRush();

export const gameRoutes: Route[] = [
  route(
    {
      method: 'post',
      path: '/api/games',
      summary: "Start a game, or resume the player's game of a daily or of a room's round",
      statuses: [201, 200],
      input: startRequest,
      answer: gameView,
    },
    async ({ services, player, input, response }) => {
      const { record, isNew } = await (input.mode === 'room'
        ? playRound(services, player.id, input)
        : duringStarts((isRush) => start(services, player, input, isRush)));
      if (!isNew) response.status(200);
      return viewOf(record, services);
    },
  ),
  route(
    {
      method: 'post',
      path: '/api/games/:id/submit',
      summary: 'Check one to three rows',
      input: submitRequest,
      answer: submitView,
    },
    async ({ services, seat, input, request }) => {
      const { record, results } = await submitRows(services, seat, input.groups, keyOf(request));
      return { results, game: viewOf(record, services) };
    },
  ),
  route(
    { method: 'get', path: '/api/games/:id', summary: 'Read a game', answer: gameView },
    async ({ services, seat }) => viewOf(await findGame(services, seat), services),
  ),
  route(
    {
      method: 'post',
      path: '/api/games/:id/level',
      summary: 'Step down a level',
      input: levelRequest,
      answer: gameView,
    },
    async ({ services, seat, input }) =>
      viewOf(await move(services, seat, (game) => stepDown(game, input.level)), services),
  ),
  plainMove('give-up', 'Give up', giveUp),
  plainMove('pause', 'Hide the words and stop the clock', pause),
  plainMove('resume', 'Show the words and start the clock', resume),
];

function plainMove(name: string, summary: string, rule: (game: Game, now: number) => Game): Route {
  return route(
    { method: 'post', path: `/api/games/:id/${name}`, summary, answer: gameView },
    async ({ services, seat }) => viewOf(await move(services, seat, rule), services),
  );
}
