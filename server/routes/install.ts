import { Router } from 'express';

const PAPER = '#f7f2e7';

/** What a browser needs to put the game on a home screen. None of it depends on the player. */
export function installRoutes(assets: string): Router {
  return (
    Router()
      // Its addresses are relative to its own, so they hold under any path.
      .get('/manifest.webmanifest', (_request, response) => {
        response.type('application/manifest+json').json({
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
        });
      })
      // A worker serves only the pages below its own address, so it cannot lie among the assets.
      .get('/service-worker.js', (_request, response) =>
        response.sendFile('service-worker.js', { root: assets }),
      )
      .get('/offline', (_request, response) => response.render('offline'))
  );
}
