import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import express from 'express';
import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { PACKAGE_ROOT } from '../../catalog/package-root.ts';
import { installRoutes } from '../../server/routes/install.ts';
import { onScreens, PHONE, violations } from '../support/browser.ts';
import { tempFolder } from '../support/folders.ts';

const installed = (page: Page) => page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));

const keptBy = (page: Page) =>
  page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]);
    const entries = (await cache.keys()).map(async (request) => [
      request.url.split('/').at(-1),
      await (await cache.match(request)).text(),
    ]);
    return Object.fromEntries(await Promise.all(entries));
  });

onScreens(
  (open) => {
    test('with no network the game has a page of its own, and keeps nothing else', async () => {
      const BASE_PATH = '/games/kipper';
      const { page, context, url, server, start, text } = await open(`${BASE_PATH}/`, {
        settings: { BASE_PATH },
      });
      page.on('console', (message) => expect.soft(message.text()).not.toContain('Content Security Policy'));
      await installed(page);
      await page.goto(`${url}/`);
      await start();
      const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
      expect([errors, JSON.parse(data).display]).toEqual([[], 'standalone']);
      expect(Object.keys(await keptBy(page)).sort()).toEqual(['first-paint.js', 'kipper.css', 'offline']);

      await server.stop();
      await page.goto(`${url}/daily`);
      expect(await text('offline-title')).toBe('No connection');
      expect(await page.$eval('body', (body) => getComputedStyle(body).display)).toBe('flex');
      expect(await page.$eval('a', ({ href }) => href)).toBe(`${url}/daily`);
      expect(await violations(page)).toEqual([]);
    });

    test('after an upgrade, the page and the worker both have the new styles', async () => {
      const assets = tempFolder();
      cpSync(join(PACKAGE_ROOT, 'dist/public'), assets, { recursive: true });
      const site = express()
        .set('view engine', 'ejs')
        .set('views', join(PACKAGE_ROOT, 'views'))
        .use(installRoutes(assets))
        .use('/assets', express.static(assets));
      site.locals.base = '';
      const listening = site.listen(0, '127.0.0.1');
      onTestFinished(() => listening.close().closeAllConnections());
      await once(listening, 'listening');
      const { page } = await open('/offline', {
        through: async () => `http://127.0.0.1:${listening.address().port}`,
      });
      await page.evaluate(() => navigator.serviceWorker.register('/service-worker.js').then(() => {}));
      await installed(page);

      const styles = 'body { display: table }';
      writeFileSync(join(assets, 'kipper.css'), styles);
      await page.reload();
      expect(await page.$eval('body', (body) => getComputedStyle(body).display)).toBe('table');
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await expect.poll(async () => (await keptBy(page))['kipper.css']).toBe(styles);
    });
  },
  { phone: PHONE },
);
