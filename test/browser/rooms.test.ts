import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DESKTOP, onScreens, PHONE, violations } from '../support/browser.ts';
import { HERRINGS, missesOf, PUZZLE, rowsOf } from '../support/puzzle.ts';
import { openRoom } from '../support/room.ts';
import { newPlayer, startServer } from '../support/server.ts';

const scoresOn = (page) =>
  page
    .locator('#scores li')
    .evaluateAll((rows) =>
      rows.map((row) => [...row.querySelectorAll('.name, .total')].map((cell) => cell.textContent).join(' ')),
    );

async function joinAs({ page }, name: string) {
  await page.fill('#name', name);
  await page.press('#name', 'Enter');
}

async function confirm(page, button: string) {
  await page.click(button);
  await page.click('#confirm-yes');
}

onScreens(
  (open) => {
    test('a host and two players, in three browsers, play two rounds under a base path', async () => {
      const host = await open('/k/rooms', { settings: { BASE_PATH: '/k' } });
      await host.page.selectOption('#source-band', 'medium');
      expect(await violations(host.page)).toEqual([]);
      await host.page.click('#open');
      await host.page.locator('#next').waitFor();
      const link = await host.page.inputValue('#link');
      const guest = (options = {}) => open(link, { server: host.server, ...options });
      const [ann, bo] = [await guest(PHONE), await guest({ colorScheme: 'dark' })];
      const everyone = [host, ann, bo];
      const allSee = (scores: string[]) =>
        Promise.all(everyone.map(({ page }) => expect.poll(() => scoresOn(page)).toEqual(scores)));
      const allAreClean = async () => {
        for (const { page } of everyone) expect(await violations(page)).toEqual([]);
      };

      await joinAs(ann, 'Ann');
      await allSee(['Ann']);
      await joinAs(bo, 'ann');
      await expect.poll(() => bo.text('name-trouble')).toContain('already');
      await allAreClean();

      const answer = await ann.start(() => host.page.click('#next'));
      await bo.start(() => joinAs(bo, '<b>Bo</b>'));
      await bo.fill([missesOf(answer)[0]]);
      await bo.page.click('#submit');
      await ann.fill(rowsOf(answer));
      await ann.page.click('#submit');
      await allSee(['Ann 50 points', '<b>Bo</b> 0 points']);
      expect([await ann.text('headline'), await ann.page.isVisible('#reveal')]).toEqual([
        'Landed it!',
        false,
      ]);
      await bo.page.reload();
      await bo.phase('playing');
      expect(await bo.page.getAttribute('#lives', 'aria-label')).toBe('3 lives left');
      await allAreClean();

      await confirm(host.page, '#end');
      const bite = `${answer.herrings[0].toUpperCase()} caught <b>Bo</b>`;
      for (const { text } of everyone) await expect.poll(() => text('biters')).toBe(bite);
      await allAreClean();
      await bo.page.click('#rename');
      await joinAs(bo, 'Bob');
      await expect.poll(() => host.text('biters')).toContain('caught Bob');
      await bo.page.click('#to-board');
      await bo.phase('over');

      await host.page.selectOption('#source-band', 'tough');
      expect((await bo.start(() => host.page.click('#next'))).band).toBe('tough');
      await confirm(host.page, '[aria-label="Remove Bob"]');
      await allSee(['Ann 50 points']);
      expect([await bo.text('headline'), await bo.page.isVisible('#game')]).toEqual([
        'The host has removed you',
        false,
      ]);
      const [download] = await Promise.all([
        host.page.waitForEvent('download'),
        host.page.click('#download'),
      ]);
      expect(readFileSync(await download.path(), 'utf8')).toContain('"Ann",1,50,50,"won"');

      await confirm(host.page, '#close');
      await ann.page.getByText('There is no such room').waitFor();
    });

    test("a puzzle's page leads to a room that plays it, and the page outlasts a restart", async () => {
      const { page, server, context, url, text, start, tile } = await open();
      const { puzzleId } = await (await context.request.post('/api/puzzles', { data: PUZZLE })).json();
      await page.goto(`/puzzles/${puzzleId}`);
      await page.click('#together');
      await page.click('#open');
      await joinAs({ page }, 'Host');
      await expect.poll(() => scoresOn(page)).toEqual(['Host']);

      await server.stop();
      await expect.poll(() => text('link-state')).toBe('Reconnecting…');
      await startServer({ DATABASE_URL: server.database, PORT: new URL(url).port });
      await newPlayer(url).post(`/api/rooms/${page.url().split('/').at(-1)}/join`, { name: 'Ann' });
      await expect.poll(() => scoresOn(page)).toEqual(['Host', 'Ann']);
      await start(() => page.click('#next'));
      await tile(HERRINGS[0]).waitFor();
    });

    test('the projector fits a crowd on the screen a page at a time, and runs the rounds', async () => {
      const { page, server, context, text } = await open();
      const [{ name, value }] = await context.cookies();
      const room = await openRoom(server, {}, newPlayer(server.url, { cookie: `${name}=${value}` }));
      for (let seat = 1; seat <= 40; seat++) await room.join(`Pupil ${seat}`);
      await page.goto(`/r/${room.roomId}/projector`);
      const fits = async () => {
        const overflowing = (parts) =>
          parts.filter((part) => part.scrollHeight > part.clientHeight || part.scrollWidth > part.clientWidth)
            .length;
        await expect
          .poll(() => page.locator('html, #stage, #scores, #words .tile').evaluateAll(overflowing))
          .toBe(0);
        expect(await violations(page)).toEqual([]);
      };
      await expect.poll(async () => (await scoresOn(page)).at(-1)).toBe('Pupil 36');
      await page.clock.fastForward(6000);
      await expect.poll(async () => (await scoresOn(page)).at(-1)).toBe('Pupil 40');
      await fits();

      await page.dblclick('#next');
      await expect.poll(() => page.locator('#words li:visible').count()).toBe(16);
      await fits();
      await confirm(page, '#end');
      await expect.poll(() => text('headline')).toBe('Round 1: the answer');
      await fits();
    });
  },
  { desktop: DESKTOP },
);
