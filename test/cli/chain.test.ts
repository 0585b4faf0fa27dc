import { join } from 'node:path';
import { expect, test } from 'vitest';
import { kipper, launchServer } from '../support/command.ts';
import { tempFolder } from '../support/folders.ts';
import { rowsOf } from '../support/puzzle.ts';
import { answerIn, newPlayer } from '../support/server.ts';
import { startSite } from '../support/site.ts';
import { SMALL_LIST } from '../support/small-list.ts';

test('scrape from loopback, generate, serve and win', async () => {
  const site = await startSite({ '/words': `<h1>This term</h1><p>${SMALL_LIST.join('<br>')}</p>` });
  const DATA_DIR = tempFolder();
  const env = { DATA_DIR, DATABASE_URL: join(DATA_DIR, 'kipper.db') };

  const { stdout } = await kipper(['refresh', `${site.url}/words`, '--replace'], { env });
  expect(stdout).toMatch(new RegExp(`^Found ${SMALL_LIST.length} words[^]*Wrote \\d+ categories`));

  const player = newPlayer((await launchServer(env)).url);
  const game = await player.start();
  expect(SMALL_LIST).toEqual(expect.arrayContaining(game.words));
  expect((await player.submit(game, rowsOf(await answerIn(env.DATABASE_URL, game)))).body.game.status).toBe(
    'won',
  );
});
