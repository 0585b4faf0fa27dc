import { expect, test } from 'vitest';
import { MOST_BYTES, MOST_LISTS, MOST_WORDS } from '../../server/lists/limits.ts';
import { openStore } from '../../server/store/store.ts';
import { kipper } from '../support/command.ts';
import { PUZZLE, rowsOf } from '../support/puzzle.ts';
import { startServer } from '../support/server.ts';
import { WEEK_6, WEEK_6_WORDS } from '../support/week-6.ts';

async function withList() {
  const server = await startServer();
  const [maker, pupil] = [server.player(), server.player()];
  const { status, body: list } = await maker.post('/api/lists', { text: WEEK_6 });
  expect(status).toBe(201);
  const play = (player = pupil) => player.start({ mode: 'list', listId: list.listId });
  return { server, maker, pupil, list, api: `/api/lists/${list.listId}`, play };
}

const refusalOf = ({ status, body }) => `${status} ${body.error?.code}: ${body.error?.message}`;

test('a pasted list is played, and its maker sees what others met, missed and flagged', async () => {
  const { server, maker, pupil, list, api, play } = await withList();
  expect(list).toMatchObject({ title: 'Week 6 spellings', words: WEEK_6_WORDS, path: `/l/${list.listId}` });
  expect((await pupil.get(api)).body).toEqual({
    listId: list.listId,
    path: list.path,
    title: list.title,
    words: WEEK_6_WORDS,
    progress: { met: 0, total: 20 },
  });
  await maker.move(await play(maker), 'give-up');

  const met: string[] = [];
  for (let count = 0; count < 8; count++) {
    const game = await play();
    expect(game).toMatchObject({ listId: list.listId, title: list.title });
    const { solution } = (await pupil.submit(game, rowsOf(await server.answerTo(game)))).body.game;
    expect(solution.listed.toSorted()).toEqual(
      game.words.filter((word) => WEEK_6_WORDS.includes(word)).sort(),
    );
    met.push(...solution.listed);
  }
  expect(new Set(met).size).toBeGreaterThanOrEqual(18);
  expect((await pupil.get(api)).body.progress).toEqual({ met: new Set(met).size, total: 20 });
  // Eight wins in a list leave ordinary play where it was.
  expect((await pupil.start()).band).toBe('gentle');

  const lost = (await pupil.move(await play(), 'give-up')).body;
  const { listed, herrings, categories, definitions } = lost.solution;
  const missed = listed.filter((word) => !herrings.includes(word));
  const flag = { label: categories[0].label, word: herrings[0], note: '<b>unfair</b>' };
  expect((await pupil.move(lost, 'flags', flag)).status).toBe(201);
  const results = (await maker.get(`${api}/results`)).body;
  expect(results).toMatchObject({ players: 1, games: 9, flags: [{ ...flag, isMember: false }] });
  expect(results.words).toHaveLength(20);
  for (const { word, ...counts } of results.words) {
    const times = [...met, ...listed].filter((other) => other === word).length;
    expect(counts).toEqual({ met: times, missed: Number(missed.includes(word)) });
  }
  expect(Object.keys(definitions).length).toBeGreaterThan(0);
  expect((await play()).words.filter((word) => missed.includes(word))).not.toEqual([]);
  expect((await kipper(['flags'], { env: { DATABASE_URL: server.database } })).stdout).not.toContain(
    'unfair',
  );
});

test('only its maker edits, prints or deletes a list, and a game outlives both changes', async () => {
  const { server, maker, pupil, list, api, play } = await withList();
  const game = await play();
  const pages = [`/lists/${list.listId}`, `/lists/${list.listId}/print`];
  for (const asked of [
    pupil.put(api, {}),
    pupil.delete(api),
    ...[`${api}/boards`, `${api}/results`, ...pages].map((path) => pupil.get(path)),
  ])
    expect((await asked).status).toBe(403);
  expect((await pupil.get('/api/lists')).body.lists).toEqual([]);

  const labelsDealt = async () =>
    (await maker.get(`${api}/boards?count=12`)).body.boards.flatMap(({ categories }) =>
      categories.map(({ label }) => label),
    );
  const [label] = await labelsDealt();
  await maker.put(api, { dropped: [label] });
  expect(await labelsDealt()).not.toContain(label);
  expect(
    refusalOf(await maker.put(api, { title: 'Lost', dropped: list.groups.map(({ label }) => label) })),
  ).toMatch(/^400 unplayable-list: Too few groups/);
  expect(refusalOf(await maker.put(api, { dropped: ['Nothing'] }))).toMatch(/^400 unknown-category/);
  const longer = (await maker.put(api, { text: `${WEEK_6}\n21. ice cream\n22. shit` })).body;
  expect(longer).toMatchObject({ title: list.title, words: [...WEEK_6_WORDS, 'ice cream'] });
  expect(longer.skipped.map(({ text }) => text)).toContain('shit');
  expect(longer.groups.filter(({ isDropped }) => isDropped)).toMatchObject([{ label }]);

  await maker.put(api, { title: '"><script>alert(1)</script>' });
  for (const path of [list.path, ...pages]) {
    const { text } = await maker.get(path);
    expect([text.includes('&lt;script&gt;alert'), text.includes('<script>alert')]).toEqual([true, false]);
  }
  expect((await maker.get(pages[1])).text).toBe((await maker.get(pages[1])).text);
  expect((await maker.get('/api/lists')).body.lists).toMatchObject([{ path: list.path, wordCount: 21 }]);

  const answer = await server.answerTo(game);
  expect((await maker.start({ mode: 'puzzle', puzzleId: game.puzzleId })).listId).toBe(list.listId);
  expect((await maker.delete(api)).status).toBe(200);
  for (const path of [api, list.path, `/p/${game.puzzleId}`])
    expect((await maker.get(path)).status).toBe(404);
  expect((await play()).error.code).toBe('no-such-list');
  expect((await pupil.submit(game, rowsOf(answer))).body.game.status).toBe('won');
});

test('db remove takes down a list or a made puzzle that has been played, by id or by link', async () => {
  const { server, maker, pupil, list, play } = await withList();
  const remove = (id: string) => kipper(['db', 'remove', id], { env: { DATABASE_URL: server.database } });
  const made = (await maker.post('/api/puzzles', PUZZLE)).body;
  const [board, game] = [await play(), await pupil.start({ mode: 'puzzle', puzzleId: made.puzzleId })];
  const daily = await pupil.start({ mode: 'daily', date: '2026-12-21' });

  expect(await remove(daily.puzzleId)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('dealt by Kipper'),
  });
  expect((await remove(board.puzzleId)).stderr).toContain(`remove ${list.listId}`);
  expect((await remove(`${server.url}/lists/${list.listId}/print?set=2`)).stdout).toContain(
    'Removed the list',
  );
  expect((await remove(made.puzzleId)).stdout).toContain('Removed the puzzle');
  for (const path of [list.path, made.path]) expect((await pupil.get(path)).status).toBe(404);
  expect((await pupil.submit(game, rowsOf(PUZZLE))).body.game.status).toBe('won');
});

test('a file is read bare or from a form, and reading saves nothing', async () => {
  const server = await startServer();
  const player = server.player();
  const form = new FormData();
  form.set('file', new Blob(['noun,verb\ncastle,run\nyacht,swim\n']), 'Año 3.csv');
  form.set('column', 'verb');
  const posted = await fetch(`${server.url}/api/lists/read`, { method: 'POST', body: form });
  expect(await posted.json()).toMatchObject({ words: ['run', 'swim'], title: 'Año 3' });

  const bare = (query: string, body: string | Buffer, type: string) =>
    player.post(`/api/lists/read${query}`, body, { 'Content-Type': type });
  expect((await bare('', WEEK_6, 'application/x-www-form-urlencoded')).body.words).toEqual(WEEK_6_WORDS);
  expect((await bare('?name=tools.json', '["saw", "tape measure"]', 'application/json')).body.words).toEqual([
    'saw',
    'tape measure',
  ]);
  expect(
    (await bare('?name=a%00b.txt', Buffer.from('\ufeffoak\r\nelm', 'utf16le'), 'application/octet-stream'))
      .body,
  ).toMatchObject({
    words: ['oak', 'elm'],
    title: 'a b',
  });
  expect(refusalOf(await bare('', '--x\r\nContent-Dis', 'multipart/form-data; boundary=x'))).toMatch(
    /^400.*form cannot be read/,
  );
  for (const text of ['castle,run\nyacht,swim\noak,hop', '<html><p>No list is in this page at all.</p>'])
    expect((await player.post('/api/lists/read', { text })).text).toMatch(/^(?!.*--).*paste only/);
  expect((await player.get('/api/lists')).body.lists).toEqual([]);
});

test('what cannot be a list is refused with its cause', async () => {
  const server = await startServer();
  const player = server.player();
  const refusal = async (text: string) => refusalOf(await player.post('/api/lists', { text }));
  const word = (index: number) => `w${[...String(index)].map((digit) => 'abcdefghij'[digit]).join('')}`;
  expect(await refusal(' \n')).toMatch(/^400 bad-request: There are no words/);
  expect(await refusal('123\n456')).toMatch(/^400 unreadable-list/);
  expect(await refusal(`${server.url}/words.html`)).toMatch(/^400 address: .*paste them/);
  expect(await refusal('a'.repeat(MOST_BYTES))).toMatch(/^413 too-large: .*2 MB/);
  expect(await refusal(Array.from({ length: MOST_WORDS + 1 }, (_, index) => word(index)).join('\n'))).toMatch(
    /^413 too-many-words: That is 5,001 words/,
  );

  const store = await openStore(server.database);
  const content = { list: { words: [], groups: [], isYoung: false }, dropped: [], skipped: [], notes: [] };
  const maker = player.jar.cookie.split('=')[1];
  for (let id = 0; id < MOST_LISTS; id++)
    await store.lists.add({ id: `${id}`, maker, title: '', content }, MOST_LISTS, 0);
  await store.close();
  expect(await refusal(WEEK_6)).toMatch(/^409 too-many-lists/);
});
