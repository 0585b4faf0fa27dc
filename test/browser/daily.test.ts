import { expect, test } from 'vitest';
import { wordsOf } from '../../game/board.ts';
import { DAY_MS } from '../../game/calendar.ts';
import { onScreens, PHONE, type Visit } from '../support/browser.ts';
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

    test("yesterday's result is gone when the page is loaded next morning", async () => {
      const visit = await open('/daily');
      const { page, start, giveUp, text } = visit;
      await start();
      await giveUp();
      await passNight(visit);
      await page.reload({ waitUntil: 'networkidle' });
      expect([await page.isVisible('#start'), await text('edition')]).toEqual([true, '22 Dec 2026']);
    });
  },
  { phone: PHONE },
);
