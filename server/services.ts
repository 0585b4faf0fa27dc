import type { Logger } from 'pino';
import type { LiveData } from './live-data.ts';
import type { Store } from './store/store.ts';

/** All that the routes know of the outside world. It is wired once, in `serve.ts`. */
export interface Services {
  store: Store;
  data: Omit<LiveData, 'refresh'>;
  /** Epoch milliseconds. */
  now(): number;
  log: Logger;
}
