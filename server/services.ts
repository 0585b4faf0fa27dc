import type { Logger } from 'pino';
import type { Workshop } from './lists/workshop.ts';
import type { LiveData } from './live-data.ts';
import type { Streams } from './rooms/streams.ts';
import type { Store } from './store/store.ts';

/** All that the routes know of the outside world. It is wired once, in `serve.ts`. */
export interface Services {
  store: Store;
  data: Omit<LiveData, 'refresh'>;
  workshop: Omit<Workshop, 'close'>;
  streams: Omit<Streams, 'close'>;
  /** Epoch milliseconds. */
  now(): number;
  log: Logger;
}
