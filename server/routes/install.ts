import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { type Request, type Response, Router } from 'express';

const PAPER = '#f7f2e7';

/** Its addresses are relative to its own, so they hold under any path. */
const MANIFEST = {
  name: 'Kipper',
  description: 'Sixteen words, three hidden categories, four red herrings.',
  start_url: './',
  scope: './',
  display: 'standalone',
  background_color: PAPER,
  theme_color: PAPER,
  icons: [192, 512].map((size) => ({
    src: `assets/icon-${size}.png`,
    sizes: `${size}x${size}`,
    type: 'image/png',
    purpose: 'any maskable',
  })),
};

/** What a browser needs to put the game on a home screen. None of it depends on the player. */
export function installRoutes(assets: string): Router {
  const read = (name: string): Promise<string> => readFile(join(assets, name), 'utf8');

  /** A browser installs a worker afresh only if its text has changed, so it ends with a hash of what it keeps. */
  const sendWorker = async ({ app }: Request, response: Response): Promise<void> => {
    const page = promisify<string, string>(app.render.bind(app))('offline');
    const kept = await Promise.all([page, read('kipper.css'), read('first-paint.js')]);
    const hash = createHash('sha256').update(kept.join()).digest('base64url');
    const worker = await read('service-worker.js');
    response.type('js').set('Cache-Control', 'no-cache').send(`${worker}// ${hash}\n`);
  };

  // A worker serves only the pages below its own address, so it cannot lie among the assets.
  return Router()
    .get('/service-worker.js', sendWorker)
    .get('/manifest.webmanifest', (_request, response) => response.type('webmanifest').json(MANIFEST))
    .get('/offline', (_request, response) => response.set('Cache-Control', 'no-cache').render('offline'));
}
