import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../catalog/package-root.ts';
import { nodeComplaint } from '../../cli/node-floor.js';
import { readSettings } from '../../server/settings.ts';
import { read } from '../support/folders.ts';
import { PUZZLE } from '../support/puzzle.ts';
import { newPlayer, startServer } from '../support/server.ts';

test.each([
  ['/games/kipper', '/games/kipper'],
  ['games/kipper/', '/games/kipper'],
  ['/', ''],
])('BASE_PATH=%s is read as "%s"', (BASE_PATH, path) => {
  expect(readSettings({ BASE_PATH }).BASE_PATH).toBe(path);
});

test.each(['https://example.org/kipper', '//host', '/a/../b', '/a b', '/:id', '/a"'])(
  'BASE_PATH=%s is refused',
  (BASE_PATH) => {
    expect(() => readSettings({ BASE_PATH })).toThrow('BASE_PATH must be a path');
  },
);

test('under BASE_PATH the health check, errors and links are too, and nothing is served outside it', async () => {
  const server = await startServer({ BASE_PATH: '/kipper' });
  const site = newPlayer(new URL(server.url).origin);
  expect((await site.get('/kipper/healthz')).status).toBe(200);
  for (const path of ['/', '/healthz', '/assets/game.js', '/kippers'])
    expect((await site.get(path)).status).toBe(404);
  expect((await site.get('/kipper/api/nowhere')).body.error.code).toBe('not-found');
  expect((await site.get('/kipper/nowhere')).text).toContain('href="/kipper/assets/kipper.css"');
  const { path } = (await site.post('/kipper/api/puzzles', PUZZLE)).body;
  expect([path.startsWith('/kipper/p/'), (await site.get(path)).status]).toEqual([true, 200]);
});

test('an idle connection is kept longer than the ten minutes of the most patient balancer', async () => {
  const { headers } = await fetch(`${(await startServer()).url}/healthz`);
  expect(Number(headers.get('Keep-Alive')?.replace('timeout=', ''))).toBeGreaterThan(600);
});

test('the floor for Node is that of the most demanding tool, and an older one is told so', () => {
  const { packages } = JSON.parse(read(PACKAGE_ROOT, 'package-lock.json'));
  expect(JSON.parse(read(PACKAGE_ROOT, 'package.json')).engines).toEqual(
    packages['node_modules/vite'].engines,
  );
  expect(
    ['18.20.0', '20.18.3', '20.19.0', '21.7.0', '22.11.0', '22.12.0', '24.0.0'].filter(nodeComplaint),
  ).toEqual(['18.20.0', '20.18.3', '21.7.0', '22.11.0']);
});
