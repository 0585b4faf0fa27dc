import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { centreOf, DESKTOP, onScreens, PHONE, type Visit } from '../support/browser.ts';
import { missesOf, rowsOf } from '../support/puzzle.ts';

/** A real finger, which Playwright has no drag for. */
async function finger({ context, page }: Visit) {
  const device = await context.newCDPSession(page);
  const touch = (
    type: 'touchStart' | 'touchMove' | 'touchEnd' | 'touchCancel',
    ...touchPoints: { x: number; y: number }[]
  ) => device.send('Input.dispatchTouchEvent', { type, touchPoints });
  const hold = async (from: Locator, to: Locator) => {
    const [start, end] = [await centreOf(from), await centreOf(to)];
    await touch('touchStart', start);
    await touch('touchMove', { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 });
    await touch('touchMove', end);
    return end;
  };
  return { hold, touch, drag: (from: Locator, to: Locator) => hold(from, to).then(() => touch('touchEnd')) };
}

onScreens(
  (open) => {
    test('a game is won by dragging with a mouse', async () => {
      const { page, server, start, fill, tile, freeBox, phase, text } = await open('/', {
        reducedMotion: 'no-preference',
      });
      expect(await text('board')).not.toMatch(/\b(?!LEAVE|THE|FOUR|RED|HERRINGS|POND|ROW)[A-Z]{3}/);
      const answer = await start();
      await fill(rowsOf(answer), (word, row) => tile(word).dragTo(freeBox(row)));
      expect(await text('pond-caption')).toMatch(/these four are your red herrings/i);
      server.clock.now += 65_000;
      await page.click('#submit');
      await phase('over');
      expect(await text('result-summary')).toBe('Won in 01:05 · 4 lives left · On normal');
      expect(await page.locator('.row-label').allTextContents()).toEqual(
        answer.categories.map(({ label }) => label),
      );
      expect(await text('catch')).toContain(answer.herrings[0].toUpperCase());
      expect((await start(() => page.click('#again'))).tiles).not.toEqual(answer.tiles);
    });

    test('dragged tiles swap, and go back to their own place in the pond', async () => {
      const { start, fill, tile, placeOf } = await open();
      const [a, b, c] = (await start()).herrings;
      const home = await centreOf(tile(a));
      await fill([[a], [b]]);
      await tile(a).dragTo(tile(b));
      expect([await placeOf(a), await placeOf(b)]).toEqual(['row 2, box 2', 'row 1, box 2']);
      await tile(a).dragTo(tile(c));
      expect(await centreOf(tile(a))).toEqual(home);
    });
  },
  { desktop: DESKTOP },
);

onScreens(
  (open) => {
    test('a game is lost by touch', async () => {
      const visit = await open();
      const { page, start, fill, tile, freeBox, phase, text } = visit;
      const [answer, { drag }] = [await start(), await finger(visit)];
      for (const [turn, row] of missesOf(answer).entries()) {
        await page.tap('#clear');
        await fill([row], (word) => drag(tile(word), freeBox(1)).then());
        await page.tap('#submit');
        if (turn < 3) await expect.poll(() => text('message')).toMatch(`Row 1 is one away. ${3 - turn} li`);
      }
      await page.tap('#reveal');
      await phase('over');
      expect(await text('result-summary')).toMatch(/^Lost after/);
      expect(await page.locator('.bite').count()).toBe(4);
    });

    test('a tile follows the finger and shows where it will land, and a cancelled touch puts it back', async () => {
      const visit = await open();
      const { page, start, tile, freeBox, placeOf } = visit;
      const [[word], { hold, touch }] = [(await start()).herrings, await finger(visit)];
      const held = await hold(tile(word), freeBox(2));
      await page.locator('.row-2 .target').waitFor();
      await expect
        .poll(() => centreOf(tile(word).locator('.tile')))
        .toEqual({ x: expect.closeTo(held.x, -1), y: expect.closeTo(held.y, -1) });
      await touch('touchCancel');
      await expect.poll(() => page.locator('.target, .dragged').count()).toBe(0);
      expect(await placeOf(word)).toBe('the pond');
    });

    test('on a page that scrolls, a finger on a tile drags it, and a finger elsewhere scrolls', async () => {
      const visit = await open();
      const { page, start, tile, freeBox, placeOf } = visit;
      const [[word], { drag }] = [(await start()).herrings, await finger(visit)];
      await page.evaluate(() => Object.assign(document.body.style, { paddingBottom: '2000px' }));
      await drag(tile(word), freeBox(1));
      await expect.poll(() => placeOf(word)).toBe('row 1, box 2');
      expect(await page.evaluate(() => scrollY)).toBe(0);
      await drag(page.locator('#pond-caption'), freeBox(1));
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    });
  },
  { phone: PHONE },
);

onScreens((open) => {
  test('a game is won by keyboard alone, with each move announced', async () => {
    const { page, start, fill, tile, phase } = await open();
    const reach = async (target: Locator) => {
      for (let presses = 0; !(await target.and(page.locator(':focus')).count()); presses++) {
        if (presses > 80) throw new Error(`Tab does not reach ${target}`);
        await page.keyboard.press('Tab');
      }
    };
    const press = (target: Locator, key: string) => reach(target).then(() => page.keyboard.press(key));
    await fill(rowsOf(await start(() => press(page.locator('#start'), 'Enter'))), async (word, row) => {
      await press(tile(word), String(row));
      expect(await page.textContent('[aria-live]')).toMatch(`${word} to row ${row}, box`);
    });
    await press(page.locator('#submit'), 'Enter');
    await phase('over');
    expect(await page.textContent(':focus')).toBe('A perfect catch!');
  });

  test('a right row locks, and clear and shuffle leave it alone', async () => {
    const { page, start, fill, text, placeOf } = await open();
    const { categories, herrings, tiles } = await start();
    await fill([categories[0].words, [herrings[0]]]);
    await page.click('#submit');
    await expect.poll(() => text('message')).toBe(`Row 1 is right: ${categories[0].label}.`);
    await page.click('#clear');
    await page.click('#shuffle');
    expect([await placeOf(categories[0].words[3]), await placeOf(herrings[0])]).toEqual([
      'row 1, box 4',
      'the pond',
    ]);
    const pond = await page.locator('.pond .filled').allTextContents();
    expect(pond).not.toEqual(tiles.filter((word) => pond.includes(word)));
  });
});
