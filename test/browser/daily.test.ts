import { expect, test } from 'vitest';
import { wordsOf } from '../../game/board.ts';
import { DAY_MS } from '../../game/calendar.ts';
import { drive, onScreens, PHONE, type Visit, violations } from '../support/browser.ts';
import { rowsOf } from '../support/puzzle.ts';
import { NOON } from '../support/server.ts';

async function passNight({ page, context, server }: Visit) {
  server.clock.now += DAY_MS;
  await context.clock.setSystemTime(server.clock.now);
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
}

async function win({ page, start, fill, phase }: Visit, press?: () => Promise<void>) {
  await fill(rowsOf(await start(press)));
  await page.click('#submit');
  await phase('over');
}

onScreens(
  (open) => {
    test("the home page leads with today's puzzle until it is done, and again the next day", async () => {
      const visit = await open();
      const { page, text } = visit;
      expect(await text('start-cover')).toMatch(/The daily catch.*A gentle one/s);
      await win(visit);
      await expect.poll(() => text('habit')).toMatch(/^1-day streak · Next puzzle in 11:5\d:\d\d$/);
      const before = await text('habit');
      await expect.poll(() => text('habit'), { timeout: 5000 }).not.toBe(before);

      await page.evaluate(() => localStorage.clear());
      await page.goto('/');
      expect(await text('start-title')).toBe('Don’t take the bait');
      await passNight(visit);
      expect(await text('start-cover')).toMatch(/The daily catch.*A medium one/s);
      await win(visit);
      await expect.poll(() => text('habit')).toContain('2-day streak');
    });

    test('the countdown knows a 25-hour day', async () => {
      const now = Date.parse('2026-10-24T23:30Z');
      const { start, giveUp, text } = await open('/', { timezoneId: 'Europe/London', now });
      await start();
      await giveUp();
      await expect.poll(() => text('habit')).toMatch(/^Next puzzle in 24:2\d:\d\d$/);
    });

    test('on a tough day, a newcomer is offered a gentle board', async () => {
      const { page, start, text, phase } = await open('/', { now: NOON + 4 * DAY_MS });
      expect(await text('band-note')).toContain('A tough one');
      await start(() => page.click('#gentle'));
      await page.reload();
      await phase('playing');
      expect(await text('edition')).toBe('Gentle');
    });

    test("yesterday's result, left open overnight, offers today's puzzle", async () => {
      const visit = await open('/daily');
      const { page, start, giveUp, text } = visit;
      await start();
      await giveUp();
      await passNight(visit);
      await expect.poll(() => text('again')).toBe('Today’s puzzle');
      await start(() => page.click('#again'));
      expect(await text('edition')).toContain('22 Dec 2026');
    });

    test("yesterday's unfinished daily gives way to today's, and can still be finished", async () => {
      const visit = await open('/daily');
      const { page, start, phase, text } = visit;
      const yesterdays = await start();
      await page.click('#pause');
      await phase('paused');
      await passNight(visit);
      await page.click('[aria-label=Menu]');
      await Promise.all([page.waitForEvent('load'), page.click('.menu >> text=Today’s puzzle')]);
      await page.waitForLoadState('networkidle');
      expect([await page.isVisible('#start'), await text('edition')]).toEqual([true, '22 Dec 2026']);

      expect(await text('continue')).toBe('Finish yesterday’s');
      expect(wordsOf(await start(() => page.click('#continue')))).toEqual(wordsOf(yesterdays));
      await page.reload();
      await phase('playing');
      expect(await text('edition')).toContain('21 Dec 2026');
    });

    test("a daily left paused overnight points to today's", async () => {
      const visit = await open('/daily');
      const { page, start, phase, text } = visit;
      await start();
      await page.click('#pause');
      await phase('paused');
      expect(await text('pause-cover')).not.toContain('Today’s puzzle');
      await passNight(visit);
      expect(await text('pause-cover')).toContain('Today’s puzzle');
      await start(() => page.click('#today'));
      expect(await text('edition')).toContain('22 Dec 2026');
    });

    test('with no network the game has a page of its own, and keeps nothing else', async () => {
      const BASE_PATH = '/games/kipper';
      const { page, context, url, server, start, text } = await open(BASE_PATH, { settings: { BASE_PATH } });
      await page.goto(`${url}/`);
      await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
      await page.reload();
      await start();
      const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
      expect([errors, JSON.parse(data).display]).toEqual([[], 'standalone']);
      const kept = await page.evaluate(async () => {
        const cache = await caches.open((await caches.keys())[0]);
        return (await cache.keys()).map((request) => request.url.split('/').at(-1));
      });
      expect(kept.sort()).toEqual(['offline', 'offline.css', 'offline.js']);

      await server.stop();
      await page.goto(`${url}/daily`);
      expect(await text('offline-title')).toBe('No connection');
      expect(await page.$eval('body', (body) => getComputedStyle(body).display)).toBe('flex');
      expect(await violations(page)).toEqual([]);
    });

    test('a game that the last release left in the browser is still there', async () => {
      const { page, context, server, phase, placeOf } = await open('/stats');
      const game = await (await page.request.post('/api/games', { data: { mode: 'random' } })).json();
      const [word] = (await server.answerTo(game)).herrings;
      await page.evaluate(
        ([{ id, words }, word]) => {
          const arrangement = { boxes: [word, ...Array(11).fill(null)], pond: words };
          sessionStorage['kipper.game:/'] = JSON.stringify(id);
          localStorage['kipper.unfinished'] = JSON.stringify([['/', id]]);
          localStorage['kipper.arrangements'] = JSON.stringify([[id, arrangement]]);
          localStorage['kipper.preferences'] = '{"newcomer":false}';
        },
        [game, word],
      );
      await page.goto('/');
      await phase('playing');
      expect(await placeOf(word)).toBe('row 1, box 1');

      const tab = drive(await context.newPage(), server);
      await tab.page.goto('/');
      await tab.page.click('#continue');
      await tab.phase('playing');
      expect(await tab.placeOf(word)).toBe('row 1, box 1');
    });
  },
  { phone: PHONE },
);
