import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { centreOf, DESKTOP, onScreens, PHONE } from '../support/browser.ts';
import { PUZZLE } from '../support/puzzle.ts';

const SIDEWAYS = { ...PHONE, viewport: { width: 740, height: 360 } };

/** Those of the elements that reach past the screen's edges. */
const offScreen = (page: Page, selector: string) =>
  page.locator(selector).evaluateAll((elements) =>
    elements.flatMap((element) => {
      const { top, left, bottom, right } = element.getBoundingClientRect();
      return top < 0 || left < 0 || bottom > innerHeight || right > innerWidth
        ? element.outerHTML.slice(0, 80)
        : [];
    }),
  );

onScreens(
  (open) => {
    test('the rows lie beside the pond, all in sight, and a drag and the arrows cross between them', async () => {
      const { page, start, tile, freeBox, placeOf } = await open();
      expect(await offScreen(page, '#start')).toEqual([]);
      const [word] = (await start()).herrings;
      expect(await offScreen(page, '#board .slot, #submit, #pause')).toEqual([]);
      const [row, pond] = await Promise.all(
        ['.row-1', '.pond'].map((part) => page.locator(part).boundingBox()),
      );
      expect([pond.y, pond.x >= row.x + row.width]).toEqual([row.y, true]);

      const [from, to] = [await centreOf(tile(word)), await centreOf(freeBox(1))];
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 4 });
      await page.mouse.up();
      expect(await placeOf(word)).toMatch(/^row 1/);
      await page.locator('.row-1 .slot').last().press('ArrowRight');
      expect(await page.locator('.pond .slot:focus').count()).toBe(1);
    });
  },
  { 'phone held sideways': SIDEWAYS, desktop: DESKTOP },
);

onScreens(
  (open) => {
    test('at twice the text size, no page is too wide and no row covers a button', async () => {
      const { page, start } = await open();
      const excessWidth = () =>
        page.evaluate(() => {
          document.documentElement.style.fontSize = '200%';
          return document.documentElement.scrollWidth - document.documentElement.clientWidth;
        });
      expect(await excessWidth()).toBe(0);
      const [note, button] = await Promise.all(
        ['#band-note', '#start'].map((part) => page.locator(part).boundingBox()),
      );
      const noteHeight = await page.$eval('#band-note', ({ scrollHeight }) => scrollHeight);
      expect(note.y + noteHeight).toBeLessThanOrEqual(button.y);
      await start();
      expect(await excessWidth()).toBe(0);
      const [row, ...buttons] = await Promise.all(
        ['.row-1', '#pause', '#give-up'].map((part) => page.locator(part).boundingBox()),
      );
      for (const { y, height } of buttons) expect(y + height).toBeLessThanOrEqual(row.y);
      for (const path of ['/stats', '/archive', '/make', '/lists']) {
        await page.goto(path);
        expect([path, await excessWidth()]).toEqual([path, 0]);
      }
    });

    test('in forced colours, the chosen level and the pins are marked', async () => {
      const { page, start } = await open('/', { forcedColors: 'active' });
      const styleOf = (selector: string, property: string) =>
        page
          .locator(selector)
          .first()
          .evaluate((element, name) => getComputedStyle(element)[name], property);
      await start();
      expect([
        await styleOf('.pinned .tile', 'borderStyle'),
        await styleOf('.pond .tile', 'borderStyle'),
      ]).toEqual(['double', 'solid']);
      await page.click('[aria-label=Menu]');
      expect(await styleOf('label:has([name=level]:checked)', 'color')).not.toBe(
        await styleOf('label:has([name=level]:not(:checked))', 'color'),
      );
    });

    test('no tile is translated, and a backdrop needs no custom property', async () => {
      const { page, start, giveUp } = await open();
      await start();
      await giveUp();
      expect(
        await page
          .locator('.tile')
          .evaluateAll((tiles) => new Set(tiles.map((tile) => tile.translate)).has(true)),
      ).toBe(false);
      const backdrops = await page.evaluate(() =>
        [...document.styleSheets[0].cssRules]
          .map(({ cssText }) => cssText)
          .filter((rule) => rule.includes('::backdrop')),
      );
      expect([backdrops.length > 0, backdrops.join().includes('var(')]).toEqual([true, false]);
    });

    test('tiles are fitted again when their font comes late, with no word of it from the browser', async () => {
      const { page, server, start, tile } = await open('/stats');
      const { path } = (
        await server.player().post('/api/puzzles', { ...PUZZLE, herrings: ['wheelbarrow', 'b', 'c', 'd'] })
      ).body;
      let release: () => void;
      const late = new Promise<void>((resolve) => {
        release = resolve;
      });
      await page.route('**/tiles.woff2', (route) => late.then(() => route.continue()));
      await page.addInitScript(() => {
        document.fonts.addEventListener = () => {};
      });
      await page.goto(path, { waitUntil: 'domcontentloaded' });
      await start();
      const size = () =>
        tile('wheelbarrow')
          .locator('.tile > span')
          .evaluate((text) => Number.parseFloat(getComputedStyle(text).fontSize));
      const before = await size();
      release();
      await expect.poll(size).toBeGreaterThan(before);
    });
  },
  { phone: { viewport: { width: 390, height: 844 } } },
);
