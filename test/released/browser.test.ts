import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { drive, onScreens, PHONE } from '../support/browser.ts';
import { newSqlite } from '../support/databases.ts';
import { read } from '../support/folders.ts';

const HERE = import.meta.dirname;
const { now, cookie, made, answers } = JSON.parse(read(HERE, 'answers.json'));
const storage = JSON.parse(read(HERE, 'browser.json'));

onScreens(
  (open) => {
    test("a released browser's game, arrangement and theme are still there, and its links still work", async () => {
      const DATABASE_URL = await newSqlite();
      copyFileSync(join(HERE, 'store.sqlite'), DATABASE_URL);
      const { page, context, url, server, phase, placeOf, start, text } = await open('/offline', {
        now,
        settings: { DATABASE_URL },
      });
      const [name, value] = cookie.split('=');
      await context.addCookies([{ name, value, url }]);
      await page.evaluate((areas) => {
        for (const area in areas) Object.assign(window[area], areas[area]);
      }, storage);

      await page.goto('/');
      await page.click('#resume');
      await phase('playing');
      expect(await placeOf('queen')).toBe('row 2, box 4');
      expect(await page.getAttribute('html', 'data-theme')).toBe('dark');

      const tab = drive(await context.newPage(), server);
      await tab.page.goto('/');
      await tab.page.click('#continue');
      await tab.phase('playing');
      expect(await tab.placeOf('queen')).toBe('row 2, box 4');
      await tab.page.close();

      const daily = Object.values(answers).find(({ date }) => date);
      await page.goto(`/daily/${daily.date}`);
      await page.click('#start');
      await expect.poll(() => text('habit')).toContain('1-day streak');
      await page.goto(made.path);
      await start();
      expect(await text('edition')).toBe('Seasons 春');
    });
  },
  { phone: PHONE },
);
