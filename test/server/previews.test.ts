import { expect, test } from 'vitest';
import { wordsOf } from '../../game/board.ts';
import { PUZZLE } from '../support/puzzle.ts';
import { startServer } from '../support/server.ts';
import { WEEK_6 } from '../support/week-6.ts';

const BASE_PATH = '/games/kipper';
const PROXIED = { 'X-Forwarded-Proto': 'https', Host: 'site.example' };

const tagsOf = (html: string) =>
  Object.fromEntries(
    [...html.matchAll(/<meta property="og:(\S+)" content="([^"]*)">/g)].map(([, name, text]) => [name, text]),
  );

test('each kind of link has its own title, whole addresses, and no spoiler', async () => {
  const server = await startServer({ BASE_PATH, TRUST_PROXY: '1' });
  const make = async (kind: string, body: object) => (await server.player().post(`/api/${kind}`, body)).body;
  const [daily, board] = [
    await make('games', { mode: 'daily', date: '2026-12-21' }),
    await make('games', { mode: 'random', band: 'tough' }),
  ];
  const made = await make('puzzles', { ...PUZZLE, title: '"><b>Fish & chips' });
  const list = await make('lists', { text: WEEK_6 });
  const titles = {
    '/daily': 'Daily puzzle',
    '/daily/2026-12-21': 'Daily puzzle, 21 December 2026',
    [`/p/${daily.puzzleId}`]: 'Daily puzzle, 21 December 2026',
    [`/p/${board.puzzleId}`]: 'A tough puzzle for you',
    [`/p/${made.puzzleId}`]: '&#34;&gt;&lt;b&gt;Fish &amp; chips',
    [`/l/${list.listId}`]: 'Week 6 spellings',
  };
  const preview = (path: string) => server.player().get(path, PROXIED);
  for (const [path, title] of Object.entries(titles)) {
    const { text } = await preview(path);
    expect(text).toContain(`<title>${title} · Kipper</title>`);
    expect(tagsOf(text)).toMatchObject({
      title: `${title} · Kipper`,
      url: `https://site.example${BASE_PATH}${path}`,
      image: `https://site.example${BASE_PATH}/assets/preview.png`,
    });
  }
  const told = Object.values(tagsOf((await preview(`/p/${made.puzzleId}`)).text)).join();
  const secrets = [...wordsOf(PUZZLE), ...PUZZLE.categories.map(({ label }) => label)];
  expect(secrets.filter((secret) => new RegExp(`\\b${secret}\\b`).test(told))).toEqual([]);
});

test('the preview and the icons are PNG files of the sizes that are claimed for them', async () => {
  const { url } = await startServer({ BASE_PATH });
  const sizeOf = async (address: string | URL) => {
    const bytes = Buffer.from(await (await fetch(address)).arrayBuffer());
    return `${bytes.toString('latin1', 1, 4)} ${bytes.readUInt32BE(16)}x${bytes.readUInt32BE(20)}`;
  };
  const tags = tagsOf(await (await fetch(`${url}/`)).text());
  expect(await sizeOf(tags.image)).toBe(`PNG ${tags['image:width']}x${tags['image:height']}`);

  const manifest = `${url}/manifest.webmanifest`;
  const { icons } = await (await fetch(manifest)).json();
  expect(await Promise.all(icons.map(({ src }) => sizeOf(new URL(src, manifest))))).toEqual([
    'PNG 192x192',
    'PNG 512x512',
  ]);
});
