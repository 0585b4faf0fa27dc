import { toSvgPath } from 'lean-qr/extras/svg';
import { generate } from 'lean-qr/nano';
import { expect, test } from 'vitest';
import { DESKTOP, expectSound, onScreens, PHONE, textsOf } from '../support/browser.ts';
import { rowsOf } from '../support/puzzle.ts';
import { WEEK_6, WEEK_6_WORDS } from '../support/week-6.ts';

onScreens(
  (open) => {
    test("a week's spellings go from a paste to a won game and a printed sheet", async () => {
      const { page, url, start, fill, phase, text } = await open();
      page.on('console', (message) => expect.soft(message.text()).not.toContain('Content Security Policy'));
      await page.click('[aria-label=Menu]');
      await page.click('text=Word lists');
      await page.fill('#text', WEEK_6);
      // The first reading waits for the server's worker to start.
      await expect.poll(() => textsOf(page, '#read-words li'), { timeout: 40_000 }).toEqual(WEEK_6_WORDS);
      expect(await page.inputValue('#title')).toBe('Week 6 spellings');
      await expectSound(page);
      await page.click('#save');
      await page.locator('.sample').first().waitFor();
      await page.click('summary');
      await expectSound(page);
      const [own, link] = [page.url(), await page.inputValue('#link')];
      expect(link).toBe(`${url}/l/${own.split('/').at(-1)}`);
      expect(await page.getAttribute('.qr path', 'd')).toBe(toSvgPath(generate(link)));

      await page.click('#play');
      await expect
        .poll(async () => [await text('start-title'), await text('start-progress')])
        .toEqual(['Week 6 spellings', 'You have met 0 of 20 words.']);
      const answer = await start();
      await fill(rowsOf(answer));
      await page.click('#submit');
      await phase('over');
      expect(await text('result-title')).toBe('A perfect catch!');
      const met = answer.tiles.filter((word) => WEEK_6_WORDS.includes(word)).sort();
      await expect.poll(() => text('progress')).toContain(`You have met ${met.length} of 20 words`);
      expect((await textsOf(page, ':is(.row, .result) .listed .tile > span')).sort()).toEqual(met);
      await expectSound(page);
      const next = await start(() => page.click('#again'));
      expect([page.url(), next.listed?.some((word) => !met.includes(word))]).toEqual([link, true]);

      await page.goto(own);
      await page.click('#print');
      await page.locator('.qr path[d]').first().waitFor();
      await expectSound(page);
      expect(await textsOf(page, '.paper-tiles li')).toEqual(expect.arrayContaining(WEEK_6_WORDS));
      expect(await page.locator('.answers article').count()).toBe(await page.locator('.puzzle').count());
      await page.selectOption('[name=level]', 'easy');
      await expect.poll(() => page.locator('.prompt').count()).toBe(0);
      await page.emulateMedia({ media: 'print' });
      expect(await page.locator('button:visible, a:visible').count()).toBe(0);
      // No sheet spills on to a second page, and the answers have their own.
      for (const format of ['A4', 'Letter']) {
        const pages = (await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g);
        expect(pages).toHaveLength(await page.locator('.sheet').count());
      }
    });
  },
  { phone: PHONE },
);

onScreens(
  (open) => {
    test('a maker drops a file, corrects it, drops a group, edits and deletes', async () => {
      const { page, text, url } = await open('/lists');
      const choose = (name: string, content: string | Buffer) =>
        page.setInputFiles('#file', { name, mimeType: 'text/plain', buffer: Buffer.from(content) });
      await choose('huge.txt', Buffer.alloc(3 * 2 ** 20));
      expect(await text('refusal')).toContain('huge.txt is over 2 MB');
      await choose('two.csv', 'noun,verb\ncastle,run\nyacht,swim\n');
      await page.fill('#column', 'verb');
      await expect.poll(() => page.inputValue('#text')).toBe('run\nswim');

      const dataTransfer = await page.evaluateHandle(() => {
        const transfer = new DataTransfer();
        transfer.items.add(new File(['castle\nice cream\nyacht\nb4ll\n'], 'Trip.txt'));
        return transfer;
      });
      await page.dispatchEvent('h1', 'drop', { dataTransfer });
      await expect.poll(() => text('read-remarks')).toContain('Skipped b4ll');
      await page.fill('#text', `${await page.inputValue('#text')}\nwhisper`);
      await page.reload();
      await expect.poll(() => text('read-count')).toContain('Read 4 words');
      await page.press('#title', 'Enter');

      await page.press('summary', 'Enter');
      const toggle = page.locator('#groups button').first();
      await toggle.press('Enter');
      await expect.poll(() => text('groups-count')).toContain('1 dropped');
      await page.keyboard.press('Enter');
      await expect.poll(() => toggle.innerText()).toBe('Drop');

      await page.press('#edit', 'Enter');
      await page.fill('#title', '<i>Trip</i>');
      await page.fill('#text', 'castle\nharbour\njourney');
      await expectSound(page);
      await page.press('#save', 'Enter');
      await expect.poll(() => text('words-title')).toBe('3 words');
      await page.goto('/lists');
      await page.click('#my-lists a:text("<i>Trip</i>")');
      await page.click('#delete');
      await page.click('#confirm-yes');
      await page.waitForURL(`${url}/lists`);
      expect((await (await page.request.get('/api/lists')).json()).lists).toEqual([]);
    });
  },
  { desktop: DESKTOP },
);
