import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../catalog/package-root.ts';
import { errorView } from '../../server/contract.ts';
import { formatOpenApi } from '../../server/openapi.ts';
import { API } from '../../server/routes/api.ts';
import { valuesOf } from '../support/bodies.ts';
import { read } from '../support/folders.ts';
import { startServer } from '../support/server.ts';

const RANDOM = { mode: 'random' };
const JSON_TYPE = { 'Content-Type': 'application/json' };

test('pages carry a strict content security policy and set the cookie', async () => {
  const { headers } = await (await startServer()).player().get('/');
  expect(headers['content-security-policy']).toMatch(/^default-src 'none';script-src 'self';/);
  expect(headers['content-security-policy']).not.toContain('unsafe');
  expect(headers['set-cookie'][0]).toMatch(/^kipper_player=[\w-]{26};/);
});

test('a POST from another site is refused', async () => {
  const server = await startServer();
  const status = async (headers: object) =>
    (await server.player().post('/api/games', RANDOM, headers)).status;
  expect(await status({ Origin: 'https://elsewhere.example' })).toBe(403);
  expect(await status({ Origin: 'null' })).toBe(403);
  expect(await status({ 'Sec-Fetch-Site': 'same-site' })).toBe(403);
  expect(await status({ Origin: server.url })).toBe(201);
});

test.each([
  ['1', true],
  ['', false],
])('with TRUST_PROXY=%s, forwarded HTTPS makes the cookie Secure: %s', async (TRUST_PROXY, isSecure) => {
  const { headers } = await (await startServer({ TRUST_PROXY }))
    .player()
    .get('/', { 'X-Forwarded-Proto': 'https' });
  expect(headers['set-cookie'][0].includes('Secure')).toBe(isSecure);
});

test('past the rate limit the refusal says when to return, and health checks go on', async () => {
  const player = (await startServer({ RATE_LIMIT: '2' })).player();
  await player.start();
  await player.start();
  expect(await player.post('/api/games', RANDOM)).toMatchObject({
    status: 429,
    headers: { 'retry-after': expect.any(String) },
    body: { error: { code: 'rate-limit' } },
  });
  expect((await player.get('/healthz')).status).toBe(200);
});

test.each([
  [400, 'bad-json', '{"mode":', JSON_TYPE],
  [413, 'too-large', JSON.stringify({ mode: 'x'.repeat(17_000) }), JSON_TYPE],
  [400, 'bad-request', 'mode=random', {}],
  [415, 'bad-request', '{}', { 'Content-Type': 'application/json; charset=koi8-r' }],
])('an unreadable body gets %i %s', async (status, code, body, headers) => {
  expect(await (await startServer()).player().post('/api/games', body, headers)).toMatchObject({
    status,
    body: { error: { code } },
  });
});

test('a wrong address gets a page, or JSON under /api, with no stack trace', async () => {
  const player = (await startServer()).player();
  for (const [path, status, type] of [
    ['/nowhere', 404, 'text/html'],
    ['/daily/soon', 404, 'text/html'],
    ['/p/%E0%A4', 400, 'text/html'],
    ['/api/nowhere', 404, 'application/json'],
  ] as const) {
    expect(await player.get(path)).toMatchObject({
      status,
      type,
      text: expect.not.stringContaining('node_modules'),
    });
  }
});

test('any request gets the answer that its route declares, or a 4xx', async () => {
  const player = (await startServer()).player();
  const [open, over] = [await player.start(), await player.start()];
  const { solution } = (await player.move(over, 'give-up')).body;
  const { listId } = (await player.post('/api/lists', { text: 'castle, yacht' })).body;
  const { puzzleId } = (await player.post('/api/puzzles', solution)).body;
  const text = fc.oneof(
    { weight: 60, arbitrary: fc.string({ unit: 'grapheme', minLength: 2, maxLength: 6 }) },
    { weight: 1, arbitrary: fc.constantFrom('', '\0', '\ud800', '__proto__', "'; --") },
  );

  for (const route of API.filter(({ answer }) => answer)) {
    const { roomId } = (await player.post('/api/rooms')).body;
    const { you } = (await player.post(`/api/rooms/${roomId}/join`, { name: 'Ann' })).body;
    const playing = await player.start({ mode: 'puzzle', puzzleId: open.puzzleId });
    const strangers = fc.oneof(fc.constantFrom('%00', '%'), fc.stringMatching(/^\w{26}$/));
    const owned = { lists: [listId], puzzles: [puzzleId], rooms: [roomId] };
    const known = owned[route.path.split('/')[2]] ?? [playing.id, over.id];
    const id = fc.oneof({ weight: 8, arbitrary: fc.constantFrom(...known) }, strangers);
    const { code } = (await player.post('/api/transfers')).body;
    // A text is only now and then hostile, so that a body of twenty has a chance to pass.
    const texts = [
      text,
      fc.constantFrom(open.puzzleId, code, solution.categories[0].label),
      fc.constantFrom(...open.words),
    ];
    const shaped = route.input ? texts.map((from) => valuesOf(route.input, from)) : [];
    // The game, and not the schema, asks for rows of four and for one of its own labels.
    if (route.path.endsWith('submit')) shaped.push(fc.constant({ groups: [open.words.slice(0, 4)] }));
    if (route.path.endsWith('flags'))
      shaped.push(fc.record({ label: fc.constant(solution.categories[0].label), note: text }));
    if (route.path === '/api/games') shaped.push(fc.constant({ mode: 'list', listId }));
    if (route.path.startsWith('/api/rooms')) shaped.push(fc.constant({ id: you.id }));
    const statuses = new Set<number>();
    await fc.assert(
      fc.asyncProperty(id, fc.oneof(fc.jsonValue(), ...shaped), async (id, body) => {
        const path = route.path.replace(':id', id);
        const response = await (route.method === 'get'
          ? player.get(
              `${path}?${route.input && body?.constructor === Object ? new URLSearchParams(body) : ''}`,
            )
          : player[route.method](path, JSON.stringify(body), JSON_TYPE));
        expect(response.status).toBeLessThan(500);
        (response.ok ? route.answer : errorView).parse(response.body);
        statuses.add(response.status);
      }),
      { numRuns: route.input ? 120 : 15 },
    );
    expect(Math.min(...statuses), `${route.path} never reached its work`).toBeLessThan(300);
  }
});

test('the OpenAPI file and the API page cover every route', () => {
  expect(read(PACKAGE_ROOT, 'docs/openapi.json')).toBe(formatOpenApi());
  const page = read(PACKAGE_ROOT, 'docs/api.md');
  expect(
    API.map(({ method, path }) => `${method.toUpperCase()} ${path}\``).filter((name) => !page.includes(name)),
  ).toEqual([]);
});
