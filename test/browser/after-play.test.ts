import { expect, test } from 'vitest';
import { wordsOf } from '../../game/board.ts';
import { drive, onScreens } from '../support/browser.ts';
import { missesOf } from '../support/puzzle.ts';

onScreens((open) => {
  test('sharing needs no Web Share or clipboard API, spoils nothing, and links to the same puzzle', async () => {
    const { page, context, server, start, fill, giveUp } = await open('/?endless');
    await page.evaluate(() =>
      ['share', 'clipboard'].map((name) => Reflect.deleteProperty(Navigator.prototype, name)),
    );
    const answer = await start();
    await fill([missesOf(answer)[0]]);
    await page.click('#submit');
    await giveUp();
    await page.click('#share');
    const lines = (await page.inputValue('#share-text')).split('\n');
    expect(lines).toEqual([
      'Kipper, gentle',
      'It got away · On normal',
      '🐟🟨🟨🟨',
      expect.stringContaining(`${server.url}/p/`),
    ]);

    await context.clearCookies();
    const friend = drive(await context.newPage(), server);
    await friend.page.goto(lines[3]);
    expect(wordsOf(await friend.start())).toEqual(wordsOf(answer));
  });

  test('crowd figures wait for ten other players', async () => {
    const { page, server, start, giveUp, text } = await open();
    const answer = await start();
    const anotherLoses = async () => {
      const other = server.player();
      const game = await other.start({ mode: 'daily', date: '2026-12-21' });
      await other.submit(game, [missesOf(answer)[0]]);
      await other.move(game, 'give-up', {});
    };
    for (let others = 0; others < 9; others++) await anotherLoses();
    const [crowd] = await Promise.all([page.waitForResponse('**/crowd'), giveUp()]);
    expect([(await crowd.json()).players, await text('crowd')]).toEqual([9, '']);

    await anotherLoses();
    server.clock.now += 600_000;
    await page.reload();
    await expect
      .poll(() => text('crowd'))
      .toBe(`0% of 10 other players solved it. Most bitten: ${answer.herrings[0].toUpperCase()}.`);
  });

  test('a category is flagged, and a code moves the stats to another device', async () => {
    const { page, context, start, giveUp, text } = await open();
    await start();
    await giveUp();
    await page.click('#flag');
    await page.click('text=Send flag');
    await expect.poll(() => text('crowd')).toContain('flagged');

    await page.goto('/stats');
    await page.click('#get-code');
    const code = await page.innerText('.code');
    await context.clearCookies();
    await page.reload();
    await expect.poll(() => text('played')).toBe('0');
    await page.fill('#code', code);
    await page.click('text=Use code');
    await expect.poll(() => text('played')).toBe('1');
  });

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
    await page.click('#made-play');
    expect((await start()).categories[0].words).toEqual(['oak', 'maple', 'birch', 'elm']);
    await giveUp();
    expect(await page.textContent('#board')).toMatch(/<img src=x>.*<i>one<\/i>/s);
    expect(await page.locator('#game img, #game i').count()).toBe(0);
  });
});
