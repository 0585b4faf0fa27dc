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
});
