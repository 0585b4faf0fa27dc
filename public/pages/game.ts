import { pathTo } from '../client/address.ts';
import { setUpStart } from '../game/start.ts';

void setUpStart();

// There are no service workers on plain HTTP or in some private windows, and the game needs none.
addEventListener('load', () =>
  navigator.serviceWorker?.register(pathTo('/service-worker.js')).catch(() => {}),
);
