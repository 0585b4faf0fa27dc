import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { DESKTOP, expectSound, onScreens, PHONE, textsOf } from '../support/browser.ts';
import { split } from '../support/puzzle.ts';

const valuesOf = (page: Page, selector = '#maker input') =>
  page.locator(selector).evaluateAll((boxes) => boxes.map(({ value }) => value));

async function paste(page: Page, box: string, text: string) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.locator(box).first().press('ControlOrMeta+v');
}

/** Waits for the page's script, which gives the draft its address. */
async function reach(page: Page, path?: string) {
  await (path ? page.goto(path) : page.reload());
  await page.waitForURL(/draft=(?!new$)/);
  return page;
}

onScreens(
  (open) => {
    test('the maker suggests and warns, and its puzzle shows text as text', async () => {
      const { page, start, giveUp, text } = await open('/make');
      const words = page.locator('.word');
      await words.nth(0).fill('oak');
      await words.nth(1).fill('maple');
      await page.click('.row-1 .chips >> text=birch');
      const rest = [
        'elm',
        '<i>one</i>',
        'ice cream',
        '春',
        'שלום',
        'e',
        'f',
        'g',
        'h',
        'willow',
        'j',
        'k',
        'l',
      ];
      for (const [index, word] of rest.entries()) await words.nth(index + 3).fill(word);
      for (const label of await page.locator('.label').all()) await label.fill('<img src=x>');
      await expect.poll(() => text('warnings')).toContain('WILLOW also fits');

      await page.click('text=Get a link');
      await page.click('#play');
      expect((await start()).categories[0].words).toEqual(['oak', 'maple', 'birch', 'elm']);
      await giveUp();
      expect(await page.textContent('#board')).toMatch(/<img src=x>.*<i>one<\/i>/s);
      expect(await page.locator('#game img, #game i').count()).toBe(0);
    });

    test('"Finish it for me" fills only the blanks, tries again, and can be undone', async () => {
      const { page, text } = await open('/make');
      await page.fill('.row-2 .label', 'trees');
      await page.locator('.row-2 .word').nth(2).fill('Oak');
      const typed = await valuesOf(page);
      const finish = async () => {
        await page.click('#finish');
        await page.locator('#finish:text("Try other words")').waitFor();
        const values = await valuesOf(page);
        expect(values.map((value, at) => typed[at] && value)).toEqual(typed);
        expect(values.slice(1)).not.toContain('');
        return values;
      };
      const first = await finish();
      expect(await text('finish-note')).toContain('filled in 17 blanks');
      await expectSound(page);
      expect(await finish()).not.toEqual(first);

      await page.fill('.row-1 .label', 'Mine now');
      const kept = await valuesOf(page, '.row-1 input');
      await page.click('#undo-finish');
      expect(await valuesOf(page)).toEqual(['', ...kept, ...typed.slice(6)]);
    });

    test('it says what it cannot finish, and keeps what is typed while it works', async () => {
      const { page, text } = await open('/make');
      await page.route(
        '**/finish',
        (route) => page.fill('.row-1 .label', 'Our cousins').then(() => route.continue()),
        { times: 1 },
      );
      await page.click('#finish');
      await expect.poll(() => text('finish-note')).toContain('does not know “Our cousins”');
      expect(await valuesOf(page, '.row-1 input')).toEqual(['Our cousins', '', '', '', '']);

      for (const at of [0, 1]) await page.locator('.word').nth(at).fill('Tom');
      await page.click('#finish');
      await expect.poll(() => text('finish-note')).toContain('TOM is on the board twice');
    });
  },
  { phone: PHONE },
);

onScreens(
  (open) => {
    test('a paste fills a row or the whole board, and names whatever it leaves out', async () => {
      const { page } = await open('/make');
      await paste(page, '.row-1 .word', 'strawberry, blackberry, passion fruit, watermelon, fig');
      expect(await valuesOf(page, '.row-1 .word')).toEqual([
        'strawberry',
        'blackberry',
        'passion fruit',
        'watermelon',
      ]);
      expect(await page.innerText('.row-1 .paste-note')).toBe('There was no room for: fig');

      await page.locator('.row-2 .word').nth(1).fill('mine');
      await paste(page, '.row-2 .word', 'x\ny');
      expect(await valuesOf(page, '.row-2 .word')).toEqual(['x', 'mine', 'y', '']);
      await page.locator('.row-3 .word').first().focus();
      await page.keyboard.insertText('p; q');
      expect(await valuesOf(page, '.row-3 .word')).toEqual(['p', 'q', '', '']);

      await paste(page, '.row-2 .label', 'Two\ta\tb\tx\ty\r\nThree\tp\tq\tg\th\r\nRed herrings\ti\tj\tk\tl');
      expect(await page.innerText('.row-2 .paste-note')).toBe('The paste replaced: mine');
      expect((await valuesOf(await reach(page))).slice(6)).toEqual(
        split('Two a b x y Three p q g h i j k l'),
      );

      const long = 'Llanfairpwllgwyngyllgogerychwyrndrobwll';
      await page.fill('.row-1 .label', 'One');
      await page.locator('.word').first().clear();
      await paste(page, '.word', long);
      expect(await page.innerText('.row-1 .faults')).toContain('has 39 characters, and 30 fit');
      await page.click('#publish');
      expect(await valuesOf(page, ':focus:invalid')).toEqual([long]);
      await expectSound(page);
    });

    test('look-alikes are warned of beside their row, with no server', async () => {
      const { page, context } = await open('/make');
      await context.setOffline(true);
      await page.locator('.row-1 .word').first().fill('Maße');
      await page.locator('.row-3 .word').first().pressSequentially('Masse');
      expect(await textsOf(page, 'fieldset .faults')).toEqual([
        '',
        '',
        expect.stringMatching(/Maße.*Masse.* look alike/),
        '',
      ]);
      await page.keyboard.type('n');
      expect(await textsOf(page, '.faults p')).toEqual([]);
    });

    test('what is typed before the script arrives is kept', async () => {
      const { page } = await open('/stats');
      await page.route('**/make.js', (route) => page.fill('#title', 'Early').then(() => route.continue()), {
        times: 1,
      });
      await reach(page, '/make');
      expect(await (await reach(page)).inputValue('#title')).toBe('Early');
    });

    test('two tabs on one draft never overwrite each other', async () => {
      const { page, context } = await open('/make');
      await page.fill('#title', 'First');
      const other = await reach(await context.newPage(), '/make');
      expect(await other.inputValue('#title')).toBe('First');
      await other.fill('#title', 'Second');
      await expect.poll(() => page.url()).not.toBe(other.url());
      for (const tab of [page, other]) await reach(tab);
      expect([await page.inputValue('#title'), await other.inputValue('#title')]).toEqual([
        'First',
        'Second',
      ]);

      await other.click('#new');
      await expect.poll(() => other.inputValue('#title')).toBe('');
      await other.fill('.row-1 .label', 'Third');
      await page.click('text=My puzzles');
      await expect
        .poll(async () => (await textsOf(page, '#drafts a')).sort())
        .toEqual(['First', 'Second', 'Third']);
      await expectSound(page);
      await page.press('[aria-label="Delete Second"]', 'Enter');
      await page.click('#confirm-yes');
      await expect.poll(() => page.locator('#drafts a').count()).toBe(2);
      await page.click('#drafts >> text=First');
      await expect.poll(() => page.inputValue('#title')).toBe('First');
    });

    test("the release's one draft is carried over, once, and a broken one is passed by", async () => {
      const { page } = await open('/stats');
      const texts = ['Seasons 春', 'Trees', 'oak', '', 'elm', ...Array(14).fill(''), 'pH'];
      await page.evaluate((texts) => {
        localStorage.setItem('kipper.draft', JSON.stringify(texts));
        localStorage.setItem('kipper.draft.x', '{"texts":[1');
      }, texts);
      for (const _ of [1, 2]) expect(await valuesOf(await reach(page, '/make'))).toEqual(texts);
      await page.goto('/puzzles');
      await expect.poll(() => textsOf(page, '#drafts a')).toEqual(['Seasons 春']);
    });

    test("where storage is full the maker says so, and the release's draft still opens", async () => {
      const { page, context, text } = await open('/stats');
      await page.evaluate(() => localStorage.setItem('kipper.draft', '["Old"]'));
      await context.addInitScript(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException('Full', 'QuotaExceededError');
        };
      });
      await reach(page, '/make');
      expect(await page.inputValue('#title')).toBe('Old');
      await page.fill('#title', 'New');
      expect(await text('draft-note')).toContain('not keeping drafts');
    });
  },
  { desktop: DESKTOP },
);
