import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { SHIPPED_DATA } from '../../catalog/data-folder.ts';
import { loadDeck } from '../../catalog/deck.ts';
import { onScreens, violations } from '../support/browser.ts';
import { startMeter } from '../support/meter.js';
import { missesOf, PUZZLE, rowsOf } from '../support/puzzle.ts';

const scrolls = (page: Page) =>
  page.evaluate(
    () =>
      document.documentElement.scrollHeight > innerHeight ||
      document.documentElement.scrollWidth > innerWidth,
  );

onScreens((open) => {
  test.each(['light', 'dark'] as const)(
    'in the %s theme, axe finds nothing and the game never scrolls',
    async (colorScheme) => {
      const { page, start, fill, phase, giveUp } = await open('/', { colorScheme });
      const check = async () => expect([await violations(page), await scrolls(page)]).toEqual([[], false]);
      await check();
      const answer = await start();
      await fill([missesOf(answer)[0], rowsOf(answer)[1]]);
      await page.click('#submit');
      await page.locator('.locked').waitFor();
      await check();
      await page.click('#pause');
      await phase('paused');
      await check();
      await page.click('#resume');
      await giveUp();
      await check();
      for (const opener of ['#flag', '[aria-label=Menu]']) {
        await page.click(opener);
        await check();
        await page.keyboard.press('Escape');
      }
      for (const path of ['/daily', '/archive', '/stats', '/make', '/nowhere']) {
        const filled = { '/archive': '#days a', '/stats': '#played:text("1")' }[path] ?? 'main';
        await page.goto(path);
        await page.locator(filled).first().waitFor();
        expect(await violations(page)).toEqual([]);
      }
    },
  );

  test('the longest words fit their tiles, unbroken and legible', async () => {
    const { page, server, start } = await open();
    const dealt = new Set(loadDeck(SHIPPED_DATA).cards.flatMap(({ words, near }) => [...words, ...near]));
    const words = [...dealt].sort((a, b) => b.length - a.length);
    const categories = [0, 4, 8].map((from) => ({ label: 'Long', words: words.slice(from, from + 4) }));
    await page.goto(
      (await server.player().post('/api/puzzles', { categories, herrings: words.slice(12, 16) })).body.path,
    );
    await start();
    await page.evaluate(() => document.fonts.ready);
    const misfits = await page.locator('.filled .tile > span').evaluateAll((texts) =>
      texts.flatMap((text) => {
        const size = Number.parseFloat(getComputedStyle(text).fontSize);
        return text.scrollWidth > text.clientWidth || text.clientHeight > 1.5 * size || size < 10
          ? [`${text.textContent} at ${size}px`]
          : [];
      }),
    );
    expect(misfits).toEqual([]);
  });

  test('accented letters get the whole font, and other scripts are shown', async () => {
    const { page, server, start } = await open();
    const herrings = ['café', 'Straße', 'λόγος', 'слово'];
    await page.goto((await server.player().post('/api/puzzles', { ...PUZZLE, herrings })).body.path);
    await Promise.all([page.waitForResponse('**/archivo-latin-*.woff2'), start()]);
    expect(await page.locator('.pond .filled').allInnerTexts()).toEqual(
      expect.arrayContaining(['CAFÉ', 'Straße', 'ΛΌΓΟΣ', 'СЛОВО']),
    );
  });

  test('a first visit is under 70 KB with its headers, and nothing shifts as it loads and starts', async () => {
    let meter: Awaited<ReturnType<typeof startMeter>>;
    const through = async (url: string) => {
      meter = await startMeter(url);
      onTestFinished(meter.stop);
      return meter.url;
    };
    const { page, start } = await open('/', { through });
    await start();
    const answers = await meter.weigh(page);
    expect(answers.map(({ path }) => path)).toEqual(
      expect.arrayContaining(['/assets/tiles.woff2', '/assets/game.js', '/offline', '/api/games']),
    );
    expect(answers.reduce((sum, { headers, body }) => sum + headers + body, 0)).toBeLessThan(70_000);

    const shifts = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: 'layout-shift', buffered: true });
      return observer.takeRecords().reduce((sum, shift) => sum + shift.value, 0);
    });
    expect(shifts).toBeLessThan(0.001);
  });
});
