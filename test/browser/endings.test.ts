import { expect, test } from 'vitest';
import { wordsOf } from '../../game/board.ts';
import { centreOf, onScreens, PHONE, violations } from '../support/browser.ts';
import { missesOf, PUZZLE, rowsOf } from '../support/puzzle.ts';

/** Spends all four lives on the first row. */
async function runOut({ page, fill, tile }, answer) {
  for (const [spent, miss] of missesOf(answer).entries()) {
    await page.click('#clear');
    await fill([miss]);
    await page.click('#submit');
    await expect.poll(() => page.locator('#lives .spent').count()).toBe(spent + 1);
  }
  expect(await tile(answer.herrings[3]).count()).toBe(1);
}

onScreens(
  (open) => {
    test('a double tap on the last Submit leaves the result on show', async () => {
      const { page, context, server, start, fill, phase } = await open();
      await fill(rowsOf(await start()));
      const { x, y } = await centreOf(page.locator('#submit'));
      await context.clock.pauseAt(server.clock.now + 600_000);
      await page.evaluate(() =>
        document.getElementById('again').addEventListener('click', () => document.body.classList.add('hit')),
      );
      await page.touchscreen.tap(x, y);
      await expect.poll(() => page.getAttribute('#game', 'data-phase')).toBe('over');
      await context.clock.runFor(300);
      await page.touchscreen.tap(x, y);
      expect(await page.locator('.hit').count()).toBe(0);

      await context.clock.resume();
      await phase('over');
      await start(() => page.click('#again'));
    });

    test('Start and Submit show that they are waiting for a slow server', async () => {
      const { page, start, fill, phase } = await open();
      const pressSlowly = async (button: string, path: string) => {
        let release: () => void;
        const late = new Promise<void>((resolve) => {
          release = resolve;
        });
        await page.route(path, (route) => late.then(() => route.continue()), { times: 1 });
        await page.click(button);
        const spinner = () =>
          page.$eval(button, (pressed) => getComputedStyle(pressed, '::after').visibility);
        await expect.poll(() => page.getAttribute(button, 'aria-busy')).toBe('true');
        await expect.poll(spinner).toBe('visible');
        release();
      };
      await fill(rowsOf(await start(() => pressSlowly('#start', '**/api/games'))));
      await pressSlowly('#submit', '**/submit');
      await phase('over');
      expect(await page.locator('[aria-busy=true]').count()).toBe(0);
    });

    test.each(['/', '/?endless'])(
      "Play again after a friend's link returns to the game begun at %s",
      async (path) => {
        const { page, server, start, fill, giveUp, phase, placeOf } = await open(path);
        const first = await start();
        await fill([[first.herrings[0]]]);
        await page.goto((await server.player().post('/api/puzzles', PUZZLE)).body.path);
        await start();
        await giveUp();
        await page.click('#again');
        await phase('playing');
        const shown = await page.locator('#board .filled .tile > span').allTextContents();
        expect(shown.sort()).toEqual(wordsOf(first).sort());
        expect(await page.title()).toBe('Kipper');
        await page.reload();
        await phase('playing');
        expect(await placeOf(first.herrings[0])).toBe('row 1, box 2');
      },
    );

    test('after the last life one can keep trying, through reloads, and it stays a loss', async () => {
      const visit = await open();
      const { page, start, fill, phase, text } = visit;
      const answer = await start();
      const isSpoiled = async () => (await page.textContent('#game')).includes(answer.categories[2].label);
      await runOut(visit, answer);
      await phase('offer');
      await page.reload();
      await phase('offer');
      expect([await isSpoiled(), await violations(page)]).toEqual([false, []]);

      await page.keyboard.press('Enter');
      await phase('playing');
      await page.click('#submit');
      await expect.poll(() => text('message')).toBe('Row 1 is one away.');
      await page.click('#clear');
      await fill(rowsOf(answer).slice(0, 1));
      await page.click('#submit');
      await page.reload();
      await phase('playing');
      expect([await page.locator('.locked').count(), await page.locator('.pinned').count()]).toEqual([1, 2]);
      expect([await isSpoiled(), await violations(page)]).toEqual([false, []]);

      await fill(rowsOf(answer));
      await page.click('#submit');
      await phase('over');
      await page.reload();
      await phase('over');
      expect(await text('result-title')).toBe('Got there in the end');
      await page.click('#share');
      expect(await page.inputValue('#share-text')).toMatch(/It got away.*\n(🐟🟨🟨🟨\n){4}http/u);
      expect(await (await page.request.get('/api/stats')).json()).toMatchObject({ played: 1, won: 0 });
    });

    test.each([
      ['at once', ['#reveal']],
      ['after trying on', ['#keep-trying', '#give-up']],
    ])('the answers can be seen %s', async (_, buttons) => {
      const visit = await open();
      await runOut(visit, await visit.start());
      for (const button of buttons) await visit.page.click(button);
      await visit.phase('over');
      expect(await visit.text('result-title')).toBe('The one that got away');
    });
  },
  { phone: PHONE },
);
