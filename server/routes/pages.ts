import { type Request, type Response, Router } from 'express';
import { z } from 'zod';
import { LONGEST_LABEL, LONGEST_WORD } from '../contract.ts';
import { catchUp, identify, remember } from '../player.ts';
import { Refusal } from '../refusal.ts';
import type { Services } from '../services.ts';
import { FIRST_DAILY, findShared } from '../start-game.ts';

export function pageRoutes(services: Services): Router {
  const show = async (
    request: Request,
    response: Response,
    view: string,
    locals: object = {},
  ): Promise<void> => {
    const player = identify(request, response, services.now());
    // A page is shown even while the store is away, and then offers to retry.
    remember(response, await catchUp(services, player).catch(() => player.id));
    response.set('Cache-Control', 'private, no-cache').render(view, locals);
  };
  const game = { date: '', puzzleId: '', title: '' };

  return Router()
    .get('/', (request, response) => show(request, response, 'game', { ...game, mode: 'random' }))
    .get('/daily{/:date}', (request, response) => {
      const { date = '' } = request.params;
      if (date && !z.iso.date().safeParse(date).success)
        throw new Refusal(404, 'not-found', 'There is no such date.');
      return show(request, response, 'game', { ...game, mode: 'daily', date });
    })
    .get('/p/:id', async (request, response) => {
      const shared = await findShared(services, request.params.id);
      return show(request, response, 'game', {
        ...game,
        mode: 'puzzle',
        puzzleId: shared.id,
        title: shared.title ?? '',
      });
    })
    .get('/archive', (request, response) => show(request, response, 'archive', { firstDaily: FIRST_DAILY }))
    .get('/stats', (request, response) => show(request, response, 'stats'))
    .get('/make', (request, response) => show(request, response, 'make', { LONGEST_LABEL, LONGEST_WORD }));
}
