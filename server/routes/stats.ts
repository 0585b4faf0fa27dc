import { dateAt } from '../../game/calendar.ts';
import { statsOf } from '../../game/play/stats.ts';
import { archiveView, claimRequest, codeView, okView, statsQuery, statsView } from '../contract.ts';
import { newCode } from '../ids.ts';
import { catchUp, remember } from '../player.ts';
import { Refusal } from '../refusal.ts';
import { type Route, route } from './route.ts';

const CODE_LIFE_MS = 60 * 60_000;

export const statsRoutes: Route[] = [
  route(
    {
      method: 'get',
      path: '/api/stats',
      summary: "The player's stats",
      input: statsQuery,
      answer: statsView,
    },
    async ({ services, player, input, response }) => {
      const id = await catchUp(services, player);
      if (id !== player.id) remember(response, id);
      return statsOf(await services.store.results.ofPlayer(id), input.today ?? dateAt(services.now()));
    },
  ),
  route(
    {
      method: 'get',
      path: '/api/dailies',
      summary: 'The dailies that the player has begun',
      answer: archiveView,
    },
    async ({ services, player }) => ({ dailies: await services.store.games.dailies(player.id) }),
  ),
  route(
    {
      method: 'post',
      path: '/api/transfers',
      summary: 'Make a code that moves stats',
      statuses: [201],
      answer: codeView,
    },
    async ({ services: { store, now }, player }) => {
      const code = newCode();
      await store.transfers.offer(code, player.id, now() + CODE_LIFE_MS);
      return { code: code.replace(/(.{4})(?=.)/g, '$1-'), expiresInMs: CODE_LIFE_MS };
    },
  ),
  route(
    {
      method: 'post',
      path: '/api/transfers/claim',
      summary: "Become the player who made a code, adding this device's games to theirs",
      input: claimRequest,
      answer: okView,
    },
    async ({ services: { store, now }, player, input, response }) => {
      const owner = await store.transfers.claim(
        input.code.toUpperCase().replace(/[\s-]/g, ''),
        player.id,
        now(),
      );
      if (!owner)
        throw new Refusal(404, 'no-such-code', 'That code is mistyped, used or expired. Make a new one.');
      remember(response, owner);
      return { ok: true as const };
    },
  ),
];
