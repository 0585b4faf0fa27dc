import { okView } from '../contract.ts';
import * as shapes from '../maker/contract.ts';
import { adviceOn, completionOf } from '../maker/help.ts';
import { addPuzzle, editPuzzle, figuresView, findOwnPuzzle, ownView } from '../maker/own.ts';
import { keyOf, type Route, route } from './route.ts';

export const makerRoutes: Route[] = [
  route(
    {
      method: 'post',
      path: '/api/puzzles',
      summary: 'Publish a puzzle',
      statuses: [201],
      input: shapes.puzzleRequest,
      answer: shapes.madeView,
    },
    async ({ services, player, input, request }) => {
      const puzzleId = await addPuzzle(services, player.id, input, keyOf(request));
      return { puzzleId, path: `${request.baseUrl}/p/${puzzleId}` };
    },
  ),
  route(
    {
      method: 'post',
      path: '/api/puzzles/advice',
      summary: 'Suggest words for an unfinished puzzle, and warn of its faults',
      input: shapes.sketchRequest,
      answer: shapes.adviceView,
    },
    ({ services, player, input }) => adviceOn(services, player.id, input),
  ),
  route(
    {
      method: 'post',
      path: '/api/puzzles/finish',
      summary: 'Fill the blanks of an unfinished puzzle, and save nothing',
      input: shapes.sketchRequest,
      answer: shapes.completionView,
    },
    ({ services, player, input }) => completionOf(services, player.id, input),
  ),
  route(
    { method: 'get', path: '/api/puzzles', summary: "The player's own puzzles", answer: shapes.puzzlesView },
    async ({ services, player, request }) => ({
      puzzles: (await services.store.puzzles.ofMaker(player.id)).map((record) => ({
        ...ownView(record, request.baseUrl),
        players: record.players,
        changedAt: new Date(record.changedAt).toISOString(),
      })),
    }),
  ),
  route(
    {
      method: 'get',
      path: '/api/puzzles/:id',
      summary: 'Read a puzzle, for its maker',
      answer: shapes.ownPuzzleView,
    },
    async ({ services, seat, request }) => ownView(await findOwnPuzzle(services, seat), request.baseUrl),
  ),
  route(
    {
      method: 'put',
      path: '/api/puzzles/:id',
      summary: 'Change a puzzle, under the same link',
      input: shapes.changeRequest,
      answer: shapes.ownPuzzleView,
    },
    async ({ services, seat, input, request }) =>
      ownView(await editPuzzle(services, await findOwnPuzzle(services, seat), input), request.baseUrl),
  ),
  route(
    {
      method: 'get',
      path: '/api/puzzles/:id/results',
      summary: 'How players did at a puzzle, for its maker',
      answer: shapes.figuresView,
    },
    async ({ services, seat }) => figuresView(services, await findOwnPuzzle(services, seat)),
  ),
  route(
    { method: 'delete', path: '/api/puzzles/:id', summary: 'Delete a puzzle', answer: okView },
    async ({ services, seat }) => {
      await services.store.puzzles.remove((await findOwnPuzzle(services, seat)).id);
      return { ok: true as const };
    },
  ),
];
