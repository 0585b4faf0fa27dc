import { expect, test } from 'vitest';
import { onScreens, PHONE, violations } from '../support/browser.ts';
import { dataFiles } from '../support/data.ts';
import { tempFolder } from '../support/folders.ts';
import { category, FEW_CATEGORIES, rowsOf } from '../support/puzzle.ts';

const BIRDS = {
  ...category('They end in a bird', 'hidden', 'regret escrow bowl mohawk'),
  spot: 4,
  wit: 4,
  notes: { escrow: 'crow', bowl: 'owl', mohawk: 'hawk', regret: 'egret' },
};

onScreens(
  (open) => {
    test('a solved row shows its notes, and after the game a tap defines a word', async () => {
      // A board needs two kinds, so the birds are on every one.
      const plain = FEW_CATEGORIES.slice(0, 4).map((set) => ({ ...set, kind: 'kinds' }));
      const definitions = 'label,word,definition\nThey end in a bird,bowl,a round <dish>\n';
      const folder = tempFolder({ ...dataFiles([BIRDS, ...plain]), 'definitions.csv': definitions });
      const { page, start, fill, tile, text, giveUp } = await open('/', { settings: { folder } });
      const answer = await start();
      expect((await page.locator('.tile small').allTextContents()).join('')).toBe('');

      await fill([[], [], rowsOf(answer)[2]]);
      await page.click('#submit');
      await page.locator('.locked').waitFor();
      expect([
        await tile('escrow').locator('mark').innerText(),
        await tile('escrow').locator('small').innerText(),
      ]).toEqual(['CROW', 'crow']);
      await giveUp();
      await tile('bowl').tap();
      expect(await text('definition')).toBe('BOWL: a round <dish>.');
      await page.locator('#herrings button').first().tap();
      expect(await text('definition')).toBe(
        `${answer.herrings[0].toUpperCase()}: no definition for its sense here.`,
      );
      expect((await violations(page)).join()).toBe('');
    });

    test('the cover offers only the band, which is kept and is the same in the menu', async () => {
      const { page, context, start, text } = await open('/?endless');
      expect(await page.locator('#start-cover label').allInnerTexts()).toEqual([
        'Auto',
        'Gentle',
        'Medium',
        'Tough',
      ]);
      await page.check('#start-cover [value=tough]');
      await start();
      expect(await text('edition')).toBe('Tough');
      const tab = await context.newPage();
      await tab.goto('/');
      expect(await tab.locator('[value=tough]:checked').count()).toBe(2);
    });
  },
  { phone: PHONE },
);
