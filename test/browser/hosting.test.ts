import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../catalog/package-root.ts';
import { DESKTOP, onScreens } from '../support/browser.ts';
import { read } from '../support/folders.ts';
import { startNginx } from '../support/nginx.ts';
import { NGINX } from '../support/programs.ts';
import { rowsOf } from '../support/puzzle.ts';

const BASE_PATH = '/games/kipper';

async function behindNginx(url: string) {
  const snippet = /```nginx\n(.*?)```/s.exec(read(PACKAGE_ROOT, 'docs/hosting.md'))[1];
  return (await startNginx(snippet.replace('127.0.0.1:3000', new URL(url).host))) + BASE_PATH;
}

onScreens(
  (open) => {
    test.skipIf(!NGINX)(
      "under a path, behind nginx with the manual's snippet, everything stays under it",
      async () => {
        const visit = await open(BASE_PATH, {
          settings: { BASE_PATH, TRUST_PROXY: '1' },
          through: behindNginx,
        });
        const { page, context, url, start, fill, phase, text } = visit;
        const failed: string[] = [];
        context.on('response', (response) => response.status() >= 400 && failed.push(response.url()));

        await fill(rowsOf(await start()));
        await page.click('#submit');
        await phase('over');
        await page.click('#share');
        await page.goto((await page.inputValue('#share-text')).split('\n').at(-1));
        await start();
        await visit.giveUp();
        await start(() => page.click('#again'));
        expect(page.url()).toBe(`${url}/`);
        expect(await context.cookies()).toMatchObject([{ name: 'kipper_player', path: BASE_PATH }]);

        await page.goto(`${url}/lists`);
        await page.fill('#text', 'castle, yacht, whisper');
        await page.click('#save');
        await page.locator('.sample').first().waitFor();
        const own = page.url().slice(url.length);
        const shared = own.replace('/lists/', '/l/');
        expect(await page.inputValue('#link')).toBe(url + shared);

        await page.goto(`${url}/make`);
        await page.click('#finish');
        await page.locator('.dealt').first().waitFor();
        await page.click('#publish');
        await page.locator('#results-note:not(:empty)').waitFor();
        const made = page.url().slice(url.length);
        expect(await page.inputValue('#link')).toBe(url + made.replace('/puzzles/', '/p/'));

        const makers = [
          '/lists',
          own,
          `${own}/print`,
          '/make',
          '/puzzles',
          made,
          `${made}/edit`,
          `${made}/print`,
        ];
        for (const path of [...makers, shared, '/daily', '/archive', '/stats']) {
          await page.goto(url + path);
          const links = await page.locator('a, link').evaluateAll((all) => all.map(({ href }) => href));
          expect(links.filter((link) => !link.startsWith(`${url}/`))).toEqual([]);
        }
        await expect.poll(() => text('played')).toBe('1');
        expect(failed).toEqual([]);
      },
    );

    test('with cookies blocked the cause is named and no game starts, and a cleared cookie goes unnoticed', async () => {
      const { page, context, text, phase } = await open();
      await page.route('**/api/games', async (route) => {
        await context.clearCookies();
        await route.fulfill({
          response: await route.fetch({ headers: { ...route.request().headers(), cookie: '' } }),
        });
      });
      await page.click('#start');
      await expect.poll(() => text('retry-reason')).toContain('blocking cookies');
      expect(await page.getAttribute('#game', 'data-phase')).toBe('ready');

      await page.unrouteAll();
      await page.reload();
      await context.clearCookies();
      await page.click('#start');
      await phase('playing');
    });
  },
  { desktop: DESKTOP },
);
