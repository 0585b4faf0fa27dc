import { expect, test } from 'vitest';
import { expectSound, onScreens, textsOf, type Visit } from '../support/browser.ts';
import { missesOf, rowsOf, split } from '../support/puzzle.ts';

const MADE = {
  title: '<b>Week 6</b>',
  categories: [
    { label: 'Einheiten', words: split('Maße pH Meter Gramm') },
    { label: 'Nationalities', words: split('Polish French Dutch Thai') },
    { label: 'Trees', words: split('oak elm ash yew') },
  ],
  herrings: split('Masse polish fern moss'),
  matchCase: true,
};
const FACES = split('Maße pH Masse Polish polish METER OAK');

async function publish({ page, server }: Visit) {
  const { puzzleId } = await (await page.request.post('/api/puzzles', { data: MADE })).json();
  const begin = async (player = server.player()) => {
    const game = await player.start({ mode: 'puzzle', puzzleId });
    return { game, submit: async (rows: string[][]) => (await player.submit(game, rows)).body.game };
  };
  return { own: `/puzzles/${puzzleId}`, link: `/p/${puzzleId}`, begin };
}

onScreens((open) => {
  test('a maker sees how players did, edits under the same link, and deletes', async () => {
    const visit = await open('/make');
    const { page, text, url, server } = visit;
    page.on('console', (message) => expect.soft(message.text()).not.toContain('Content Security Policy'));
    const { own, link, begin } = await publish(visit);
    const [winner, early] = [await begin(), await begin()];
    await winner.submit([missesOf(MADE)[0]]);
    await winner.submit(rowsOf(MADE));

    await page.click('text=My puzzles');
    await expect.poll(() => text('made')).toMatch(/<b>Week 6<\/b>\s+1 player/);
    await page.click('#made a');
    await expect.poll(() => text('solve-rate')).toBe('100%');
    expect(await textsOf(page, '#bitten td')).toEqual(['1 of 1', '0 of 1', '0 of 1', '0 of 1']);
    expect(await textsOf(page, '#mistakes tbody th')).toEqual(['Maße, pH, METER, Masse']);
    await page.press('summary', 'Enter');
    await expectSound(page);

    await page.click('#edit');
    await page.locator('#herrings .word').last().fill('lichen');
    await page.goto(`${own}/edit`);
    await page.locator('#discard').waitFor();
    await expectSound(page);
    await page.press('#title', 'Enter');
    await expect.poll(() => text('results-note')).toContain('since you changed its words');
    expect(await page.inputValue('#link')).toBe(url + link);
    expect((await begin()).game.words).toContain('lichen');

    await page.click('#edit');
    await page.fill('#title', 'A slip');
    await page.click('#discard');
    await page.click('#confirm-yes');
    expect(await text('puzzle-title')).toBe(MADE.title);

    await page.click('#delete');
    await page.click('text=Keep it');
    expect((await server.player().get(link)).status).toBe(200);
    await page.click('#delete');
    await page.click('#confirm-yes');
    await page.locator('#none').waitFor();
    expect(await page.locator('.entries li').count()).toBe(0);
    expect((await server.player().get(link)).status).toBe(404);
    expect((await early.submit(rowsOf(MADE))).solution.herrings).toEqual(MADE.herrings);
  });

  test('tiles keep their case in play, in the result and on paper, where the answers have their own page', async () => {
    const visit = await open('/make');
    const { page, start, giveUp } = visit;
    const { own, link } = await publish(visit);
    const expectFaces = async (selector: string) =>
      expect(await page.locator(selector).allInnerTexts()).toEqual(expect.arrayContaining(FACES));
    await page.goto(link);
    await start();
    await expectFaces('.filled .tile > span');
    await giveUp();
    await expectFaces('.filled .tile > span:visible');

    await page.goto(own);
    await page.click('summary');
    await page.locator('.sample').waitFor();
    await expectFaces('.tile');
    const [row, pond] = await Promise.all(
      ['.row-1', '.pond'].map((part) => page.locator(part).boundingBox()),
    );
    expect(pond?.width).toBe(row?.width);
    await page.click('#print');
    await page.selectOption('[name=level]', 'easy');
    await expect.poll(() => textsOf(page, '.blanks .label')).toContain('Einheiten');
    await expectSound(page);
    await expectFaces('.paper-tiles li');
    await expectFaces('.answers dd bdi');
    await page.emulateMedia({ media: 'print' });
    for (const format of ['A4', 'Letter'])
      expect((await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
  });
});
