import { readdirSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { formatWords, readWords } from '../../catalog/words.ts';
import { scrape } from '../../scraper/scrape.ts';
import { read, tempFile, tempFolder } from '../support/folders.ts';
import { split } from '../support/puzzle.ts';
import { startSite } from '../support/site.ts';

const WORDS = split('ant bee café dog eel fox gnu hen');
const PAGE = `<p>${WORDS.join('<br>')}<br>ice cream</p>`;
const BEFORE = formatWords(['ant', 'yak'].map((word) => ({ word, chosen: false })));
const limits = { timeoutMs: 5000, bytes: 2 ** 20, retries: 2, backOffMs: 1, patienceMs: 2000 };

const answer =
  (status: number, headers = {}, body: string | Buffer = ''): RequestListener =>
  (_, response) =>
    response.writeHead(status, headers).end(body);
const inTurn =
  (...listeners: RequestListener[]): RequestListener =>
  (request, response) =>
    listeners.shift()?.(request, response);

async function setUp(routes: Record<string, string | RequestListener>, options = {}) {
  const site = await startSite(routes);
  const folder = tempFolder({ 'words.csv': BEFORE });
  const run = (...more: string[]) =>
    scrape({ folder, sources: [`${site.url}/list`, ...more], limits, ...options });
  return { site, folder, run, listed: () => readWords(join(folder, 'words.csv')).words };
}

test('adds to the list, reports what it did, and names itself', async () => {
  const { site, run, listed } = await setUp({ '/list': PAGE });
  expect(await run()).toMatchObject({
    added: WORDS.slice(1),
    hadAlready: ['ant'],
    skipped: ['ice cream'],
    total: 9,
  });
  expect(listed()).toEqual([
    ...WORDS.map((word) => ({ word, chosen: true })),
    { word: 'yak', chosen: false },
  ]);
  expect(site.requests.map(({ url }) => url)).toEqual(['/robots.txt', '/list']);
  expect(site.requests[1].headers['user-agent']).toMatch(/^kipper-game\//);
});

test('--replace keeps only the words of its sources, and a copy of the old list', async () => {
  const { folder, run, listed } = await setUp({ '/list': PAGE }, { replace: true });
  await run(tempFile('more.txt', 'Owl n.\nant'));
  expect(listed().map(({ word }) => word)).toEqual([...WORDS, 'owl']);
  expect(read(folder, 'words.csv.bak')).toBe(BEFORE);
});

test('--phrases keeps phrases, and later scrapes leave them be', async () => {
  const { folder, run, listed } = await setUp({ '/list': PAGE }, { phrases: true });
  await run(tempFile('more.txt', 'x-ray\no’clock\nweek end'));
  const { skipped, backup } = await scrape({ folder, sources: [tempFile('later.txt', 'owl\nsea lion')] });
  expect([skipped, backup]).toEqual([['sea lion'], undefined]);
  expect(listed().map(({ word }) => word)).toEqual([
    ...WORDS,
    'ice cream',
    "o'clock",
    'owl',
    'week end',
    'x-ray',
    'yak',
  ]);
});

test('--dry-run writes nothing', async () => {
  const { folder, run } = await setUp({ '/list': PAGE }, { dryRun: true, replace: true });
  expect((await run()).total).toBe(8);
  expect([readdirSync(folder), read(folder, 'words.csv')]).toEqual([['words.csv'], BEFORE]);
});

test.each([
  ['a redirect', { '/list': answer(301, { Location: '/moved' }), '/moved': PAGE }],
  [
    'a redirect to a raw UTF-8 path',
    { '/list': answer(301, { Location: Buffer.from('/café').toString('latin1') }), '/caf%C3%A9': PAGE },
  ],
  ['gzip', { '/list': answer(200, { 'Content-Encoding': 'gzip' }, gzipSync(PAGE)) }],
  [
    'a charset in the header',
    {
      '/list': answer(
        200,
        { 'Content-Type': 'text/html; charset=macintosh' },
        iconv.encode(PAGE, 'macintosh'),
      ),
    },
  ],
  [
    'a charset in the page',
    { '/list': answer(200, {}, iconv.encode(`<meta charset="cp850">${PAGE}`, 'cp850')) },
  ],
  ['a plain text file', { '/list': answer(200, { 'Content-Type': 'text/plain' }, WORDS.join('\n')) }],
  [
    'passing faults',
    { '/list': inTurn(answer(503), (request) => request.socket.destroy(), answer(200, {}, PAGE)) },
  ],
  [
    'a robots.txt that closes other paths',
    { '/robots.txt': 'User-agent: *\nDisallow: /private', '/list': PAGE },
  ],
])('gets through %s', async (_, routes) => {
  expect((await (await setUp(routes, { replace: true })).run()).added).toEqual(WORDS);
});

test('asks again only after Retry-After', async () => {
  let isOpen = false;
  const refuse: RequestListener = (request, response) => {
    setTimeout(() => {
      isOpen = true;
    }, 900);
    answer(429, { 'Retry-After': '1' })(request, response);
  };
  const { run } = await setUp({
    '/list': inTurn(refuse, (request, response) => answer(isOpen ? 200 : 403, {}, PAGE)(request, response)),
  });
  expect((await run()).total).toBe(9);
});

test('a Retry-After date with no zone is in GMT', async () => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  onTestFinished(() => void vi.unstubAllEnvs());
  const [day, date, month, year, time] = new Date(Date.now() + 3_600_000).toUTCString().split(/,? /);
  const { run } = await setUp({
    '/list': answer(429, { 'Retry-After': `${day} ${month} ${date} ${time} ${year}` }),
  });
  await expect(run()).rejects.toThrow(/a wait of 3[56]\d\d s/);
});

describe('says why and leaves the list as it was', () => {
  test.each([
    ['answered 404', {}],
    ['answered 500', { '/list': answer(500) }],
    ['no word list', { '/list': '<p>Nothing to see here today.</p>' }],
    ['does not allow fetching', { '/robots.txt': 'User-agent: kipper-game\nDisallow: /', '/list': PAGE }],
    [
      'does not allow fetching',
      {
        '/robots.txt': 'User-agent: *\nDisallow: /moved',
        '/list': answer(302, { Location: '/moved' }),
        '/moved': PAGE,
      },
    ],
    [
      'does not allow fetching',
      {
        '/robots.txt': 'User-agent: *\nDisallow: /~a/',
        '/list': answer(302, { Location: '/%7Ea/' }),
        '/%7Ea/': PAGE,
      },
    ],
    ['its rules are unknown', { '/robots.txt': answer(500), '/list': PAGE }],
    ['redirects more than 10 times', { '/list': answer(302, { Location: '/list' }) }],
    ['only http and https', { '/list': answer(302, { Location: 'file:///words.txt' }) }],
    ['a wait of 3600 s', { '/list': answer(429, { 'Retry-After': '3600' }) }],
    [
      'larger than 1 MB',
      { '/list': answer(200, { 'Content-Encoding': 'gzip' }, gzipSync('a'.repeat(2 ** 21))) },
    ],
  ])('%s', async (reason, routes) => {
    const { folder, run } = await setUp(routes);
    await expect(run()).rejects.toThrow(reason);
    expect(read(folder, 'words.csv')).toBe(BEFORE);
  });

  test('when a page never ends', async () => {
    const { run } = await setUp(
      { '/list': (_, response) => response.write(PAGE) },
      { limits: { ...limits, timeoutMs: 500 } },
    );
    await expect(run()).rejects.toThrow('did not finish within 0.5 s');
  });

  test('when only the second source fails', async () => {
    const { folder, run } = await setUp({ '/list': PAGE });
    await expect(run('no-such.txt')).rejects.toThrow('Cannot read no-such.txt');
    expect(read(folder, 'words.csv')).toBe(BEFORE);
  });
});
