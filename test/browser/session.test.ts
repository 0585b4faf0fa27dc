import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { drive, onScreens } from '../support/browser.ts';
import { missesOf, rowsOf } from '../support/puzzle.ts';

const hide = (page: Page) =>
  page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  });

onScreens((open) => {
  test('arrangement, timer and lives survive a reload, and a second tab has its own game', async () => {
    const { page, context, server, start, fill, phase, text, placeOf } = await open('/?endless');
    const answer = await start();
    await fill([missesOf(answer)[0]]);
    await page.click('#submit');
    await expect.poll(() => text('message')).toContain('3 lives left');
    const tab = drive(await context.newPage(), server);
    await tab.page.goto('/?endless');
    await tab.start();
    await tab.giveUp();

    server.clock.now += 120_000;
    await page.reload();
    await phase('playing');
    expect(await placeOf(answer.herrings[0])).toBe('row 1, box 4');
    expect(await text('timer')).toMatch(/^02:/);
    expect(await page.getAttribute('#lives', 'aria-label')).toBe('3 lives left');
  });

  test('a winning answer that is lost on the way back is retried', async () => {
    const { page, start, fill, phase, text } = await open();
    await fill(rowsOf(await start()));
    await page.route('**/submit', (route) => route.fetch().then(() => route.abort()), { times: 1 });
    await page.click('#submit');
    await page.click('#retry-now');
    await phase('over');
    expect(await text('result-summary')).toMatch(/^Won .* 4 lives left/);
  });

  test('pausing takes the words off the page, and a hidden tab pauses itself', async () => {
    const { page, start, phase, fill, placeOf } = await open();
    const [word] = (await start()).herrings;
    await fill([[word]]);
    await page.click('#pause');
    await phase('paused');
    expect((await page.locator('.tile').allTextContents()).join('')).toBe('');
    await page.click('#resume');
    await phase('playing');
    expect(await placeOf(word)).toBe('row 1, box 2');
    await hide(page);
    await phase('paused');
  });

  test('hints step down from hard to easy, and the result says so', async () => {
    const { page, start, giveUp, text } = await open();
    await page.click('[aria-label=Menu]');
    await page.check('[value=hard]');
    await page.keyboard.press('Escape');
    const { categories } = await start();
    expect(await page.locator('.pinned').count()).toBe(0);
    for (const sign of ['.pinned', '.labelled']) {
      await page.click('#hint');
      await page.click('#confirm-yes');
      await expect.poll(() => page.locator(sign).count()).toBe(3);
    }
    expect(await page.locator('.row-label').allTextContents()).toEqual(categories.map(({ label }) => label));
    await giveUp();
    expect(await text('result-summary')).toContain('On hard, then easy');
  });

  test('the how-to shows on the first visit only, and preferences are kept', async () => {
    const { page, context, start } = await open();
    expect(await page.isVisible('.for-newcomers')).toBe(true);
    await start();
    await page.click('[aria-label=Menu]');
    await page.check('[value=dark]');
    await page.check('[value=hidden]');
    const tab = await context.newPage();
    await tab.goto('/');
    expect([await tab.isVisible('.for-newcomers'), await tab.isVisible('#timer')]).toEqual([false, false]);
    expect(await tab.getAttribute('html', 'data-theme')).toBe('dark');
  });

  test.each([
    ['a 23-hour day', 'America/New_York', '2026-03-09T03:30Z', '8 Mar 2026'],
    ['a 25-hour day', 'Europe/London', '2026-10-25T23:30Z', '25 Oct 2026'],
    ['the first time zone', 'Pacific/Kiritimati', '2026-12-21T10:01Z', '22 Dec 2026'],
  ])("the daily follows the player's own date on %s", async (_, timezoneId, time, date) => {
    const { start, text } = await open('/daily', { timezoneId, now: Date.parse(time) });
    await start();
    expect(await text('edition')).toContain(date);
  });

  test('a tab left open overnight deals the new day, and a game in play keeps its own', async () => {
    const { page, context, server, start, fill, phase, text } = await open('/daily');
    const passDay = async () => {
      server.clock.now += 86_400_000;
      await context.clock.setSystemTime(server.clock.now);
    };
    await passDay();
    const answer = await start();
    await passDay();
    await fill(rowsOf(answer));
    await page.click('#submit');
    await phase('over');
    expect(await text('edition')).toContain('22 Dec 2026');

    await page.goto('/archive');
    await page.locator('[aria-label="22 December 2026, won"]').waitFor();
    expect(await page.locator('#days a').count()).toBe(23);
  });
});
