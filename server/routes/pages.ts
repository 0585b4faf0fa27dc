import { type Request, type Response, Router } from 'express';
import { z } from 'zod';
import { LONGEST_LABEL, LONGEST_WORD } from '../contract.ts';
import { billDaily, billList, billPuzzle, latestDailies } from '../game-page.ts';
import { worksheetsOf } from '../lists/boards.ts';
import { printQuery } from '../lists/contract.ts';
import { findList, findOwnList } from '../lists/find.ts';
import { MOST_BYTES, MOST_WORDS } from '../lists/limits.ts';
import { sharedView } from '../lists/views.ts';
import { sheetQuery } from '../maker/contract.ts';
import { findOwnPuzzle, forPrint, ownView } from '../maker/own.ts';
import { catchUp, identify, remember } from '../player.ts';
import { Refusal } from '../refusal.ts';
import { findOwnRoom, findRoom } from '../rooms/find.ts';
import { LONGEST_NAME } from '../rooms/limits.ts';
import type { Services } from '../services.ts';
import { FIRST_DAILY, findShared } from '../start-game.ts';
import { check } from './route.ts';

export function pageRoutes(services: Services): Router {
  /** `locals` may depend on who is asking, and may refuse them. */
  const show = async (
    request: Request,
    response: Response,
    view: string,
    locals: object | ((player: string) => Promise<object>) = {},
  ): Promise<void> => {
    const known = identify(request, response, services.now());
    // A page is shown even while the store is away, and then offers to retry.
    const player = await catchUp(services, known).catch(() => known.id);
    remember(response, player);
    const values = typeof locals === 'function' ? await locals(player) : locals;
    const address = {
      origin: `${request.protocol}://${request.host}`,
      pathname: request.baseUrl + request.path,
    };
    response.set('Cache-Control', 'private, no-cache').render(view, { ...address, ...values });
  };
  const gamePage = async (player: string, locals: object): Promise<object> => ({
    ...{ heading: '', date: '', puzzleId: '', listId: '', title: '' },
    dailies: await latestDailies(services, player).catch(() => ({})),
    ...locals,
  });
  const limits = { LONGEST_LABEL, MOST_BYTES, MOST_WORDS };
  const ownPuzzle = (id: string) => async (player: string) => ({
    LONGEST_LABEL,
    LONGEST_WORD,
    puzzle: ownView(await findOwnPuzzle(services, { id, player }), ''),
  });

  return Router()
    .get('/', (request, response) => {
      const mode = 'endless' in request.query ? 'random' : 'home';
      return show(request, response, 'game', (player) => gamePage(player, { mode }));
    })
    .get('/daily{/:date}', (request, response) => {
      const { date = '' } = request.params;
      if (date && !z.iso.date().safeParse(date).success)
        throw new Refusal(404, 'not-found', 'There is no such date.');
      return show(request, response, 'game', (player) =>
        gamePage(player, { ...billDaily(date), mode: 'daily', date }),
      );
    })
    .get('/p/:id', async (request, response) => {
      const shared = await findShared(services, request.params.id);
      return show(request, response, 'game', (player) =>
        gamePage(player, {
          ...billPuzzle(shared),
          mode: 'puzzle',
          puzzleId: shared.id,
          title: shared.title ?? '',
        }),
      );
    })
    .get('/l/:id', (request, response) =>
      show(request, response, 'game', async (player) => {
        const list = await findList(services, request.params.id);
        const { progress } = await sharedView(services, list, player, request.baseUrl);
        return gamePage(player, {
          ...billList(list.title),
          mode: 'list',
          listId: list.id,
          title: list.title,
          progress,
          isMine: list.maker === player,
        });
      }),
    )
    .get('/lists', (request, response) => {
      services.workshop.warm();
      return show(request, response, 'lists', limits);
    })
    .get('/lists/:id', (request, response) =>
      show(request, response, 'list', async (player) => ({
        ...limits,
        list: await findOwnList(services, { id: request.params.id, player }),
      })),
    )
    .get('/lists/:id/print', (request, response) =>
      show(request, response, 'print', async (player) => {
        const list = await findOwnList(services, { id: request.params.id, player });
        return worksheetsOf(services, list, check(printQuery, request.query));
      }),
    )
    .get('/puzzles', (request, response) => show(request, response, 'puzzles'))
    .get('/puzzles/:id', (request, response) =>
      show(request, response, 'puzzle', ownPuzzle(request.params.id)),
    )
    .get('/puzzles/:id/edit', (request, response) =>
      show(request, response, 'make', ownPuzzle(request.params.id)),
    )
    .get('/puzzles/:id/print', (request, response) =>
      show(request, response, 'print-puzzle', async (player) => {
        const { id, title, puzzle } = await findOwnPuzzle(services, { id: request.params.id, player });
        const { level } = check(sheetQuery, request.query);
        return { puzzleId: id, title: title || 'Kipper', puzzle: forPrint(puzzle), level };
      }),
    )
    .get('/rooms', (request, response) => show(request, response, 'rooms'))
    .get('/r/:id', (request, response) =>
      show(request, response, 'room', async (player) => {
        const { id, title, host } = await findRoom(services, request.params.id);
        return { id, title, isHost: host === player, LONGEST_NAME };
      }),
    )
    .get('/r/:id/projector', (request, response) =>
      show(request, response, 'projector', async (player) => ({
        id: (await findOwnRoom(services, { id: request.params.id, player })).id,
      })),
    )
    .get('/archive', (request, response) => show(request, response, 'archive', { firstDaily: FIRST_DAILY }))
    .get('/stats', (request, response) => show(request, response, 'stats'))
    .get('/make', (request, response) => show(request, response, 'make', { LONGEST_LABEL, LONGEST_WORD }));
}
