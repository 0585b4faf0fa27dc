import { okView } from '../contract.ts';
import { gameRoutes } from './games.ts';
import { makerRoutes } from './maker.ts';
import { resultRoutes } from './results.ts';
import { type Route, route } from './route.ts';
import { statsRoutes } from './stats.ts';

const health = route(
  { method: 'get', path: '/healthz', summary: 'Whether the data and the store answer', answer: okView },
  async ({ services }) => {
    // The data needs no check: a server neither starts with, nor takes up, any that cannot deal.
    await services.store.ping();
    return { ok: true as const };
  },
);

export const API: Route[] = [...gameRoutes, ...resultRoutes, ...statsRoutes, ...makerRoutes, health];
