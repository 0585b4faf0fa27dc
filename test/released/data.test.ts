import { expect, test } from 'vitest';
import { SHIPPED_DATA } from '../../catalog/data-folder.ts';
import { readReview } from '../../catalog/review.ts';
import { readThemes, themeFiles } from '../../catalog/themes.ts';
import { BANDS } from '../../game/band.ts';
import { applyReview } from '../../generator/review.ts';
import { SMALL_DATA } from '../support/data.ts';
import { tempFile } from '../support/folders.ts';
import { rowsOf } from '../support/puzzle.ts';
import { startServer } from '../support/server.ts';

test('a released data folder, with no scores, deals for every band and for a daily', async () => {
  const server = await startServer({ folder: SMALL_DATA });
  const player = server.player();
  for (const request of [...BANDS.map((band) => ({ band })), { mode: 'daily', date: '2026-12-21' }]) {
    const game = await player.start(request);
    expect(BANDS).toContain(game.band);
    expect((await player.submit(game, rowsOf(await server.answerTo(game)))).body.game.status).toBe('won');
  }
});

test("a user's verdict on a released label still finds its theme", () => {
  const themes = themeFiles(SHIPPED_DATA)
    .flatMap(readThemes)
    .map((theme) => ({ ...theme, origin: 'theme' }));
  const shipped = readReview(`${SHIPPED_DATA}/review.csv`);
  const labels = (verdicts) => applyReview(themes, verdicts).map(({ label }) => label);
  const renamed = shipped.find(({ action }) => action === 'was');
  const own = readReview(tempFile('review.csv', `"${renamed.value}",drop`));
  expect([labels(shipped), labels([...shipped, ...own])].map((all) => all.includes(renamed.label))).toEqual([
    true,
    false,
  ]);
});
