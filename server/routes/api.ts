import { okView } from '../contract.ts';
import { gameRoutes } from './games.ts';
import { listRoutes } from './lists.ts';
import { makerRoutes } from './maker.ts';
import { resultRoutes } from './results.ts';
import { roomRoutes } from './rooms.ts';
import { type Route, route } from './route.ts';
import { statsRoutes } from './stats.ts';

const health = route(
  { method: 'get', path: '/healthz', summary: 'Whether the store takes a write', answer: okView },
  async ({ services }) => {
    // The data needs no check: a server neither starts with, nor takes up, any that cannot deal.
    await services.store.ping(services.now());
    return { ok: true as const };
  },
);

export const API: Route[] = [
  ...gameRoutes,
  ...resultRoutes,
  ...statsRoutes,
  ...makerRoutes,
  ...listRoutes,
  ...roomRoutes,
  health,
];
