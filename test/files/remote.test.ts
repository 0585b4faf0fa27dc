import { createCipheriv } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { beside, shown } from '../../files/address.ts';
import { holdingVersions, openBytes, readRange } from '../../files/byte-source.ts';
import { BLOCK_BYTES } from '../../files/remote/cache.ts';
import { type Manners, startBucket } from '../support/bucket.ts';
import { tempFolder } from '../support/folders.ts';

const SIZE = 6 * BLOCK_BYTES + 77;
const noise = (seed: number) =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16)).update(Buffer.alloc(SIZE));
const OLD = noise(1);
/** Only its version tells it from the other at a glance. */
const NEW = Buffer.concat([OLD.subarray(0, 2048), noise(2).subarray(2048)]);

const SERVERS: [string, Manners][] = [
  ['an ETag', {}],
  ['a weak ETag', { validator: 'weak' }],
  ['a date', { validator: 'date' }],
  ['no If-Range', { ifRange: false }],
  ['no ranges', { ranges: false }],
  ['no version', { validator: 'none' }],
  ['neither ranges nor a version', { ranges: false, validator: 'none' }],
];
const [RANGED, VERSIONED] = [SERVERS.slice(0, 4), SERVERS.slice(0, 5)];

let cache: string;
beforeEach(() => {
  cache = tempFolder();
  vi.stubEnv('KIPPER_CACHE', cache);
});
afterEach(() => {
  vi.unstubAllEnvs();
});

const fetched = async (address: string, start?: number, end?: number) =>
  readRange(await openBytes(address), start, end);
const expectBytes = async (bytes: Promise<Buffer>, expected: Buffer) =>
  expect((await bytes).compare(expected)).toBe(0);
const cached = () =>
  readdirSync(cache, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));

async function start(manners: Manners = {}) {
  const bucket = await startBucket({ f: OLD }, { ...manners });
  return { ...bucket, address: `${bucket.url}/f` };
}

describe.each(SERVERS)('from a server with %s', (_, manners) => {
  test('any range is right, and a new version takes the place of the old', async () => {
    const { address, files } = await start(manners);
    for (const [from, to] of [
      [BLOCK_BYTES - 3, 2 * BLOCK_BYTES + 1],
      [SIZE - 5, SIZE + 5],
      [9, 9],
      [0, SIZE],
    ])
      await expectBytes(fetched(address, from, to), OLD.subarray(from, to));
    const count = cached().length;
    files.f = NEW;
    await expectBytes(fetched(address), NEW);
    expect(cached()).toHaveLength(count);
  });

  test('readers who come together each get it whole, and leave one copy', async () => {
    const { address } = await start(manners);
    await Promise.all([1, 2, 3].map(() => expectBytes(fetched(address), OLD)));
    expect(cached()).toHaveLength(Math.ceil(SIZE / BLOCK_BYTES) + 1);
  });

  test('a broken connection is tried again', async () => {
    const bucket = await start({ ...manners, allowance: SIZE >> 1 });
    bucket.manners.intercept = () => {
      if (bucket.manners.allowance === 0) bucket.manners.allowance = undefined;
    };
    await expectBytes(fetched(bucket.address), OLD);
  });

  test('an empty file is empty', async () => {
    const { url } = await startBucket({ f: '' }, manners);
    expect(await fetched(`${url}/f`)).toHaveLength(0);
  });
});

test.each(VERSIONED)('with %s, a file is fetched once, whatever its signature', async (_, manners) => {
  const { address, traffic, requests } = await start(manners);
  await fetched(`${address}?sig=1`);
  const [sent, asked] = [traffic.sent, requests.length];
  await expectBytes(fetched(`${address}?sig=1`), OLD);
  expect(traffic.sent).toBe(sent);
  await expectBytes(fetched(`${address}?sig=2`), OLD);
  expect(requests).toHaveLength(asked + 2);
});

test.each(RANGED)('with %s, a file that changes midway is not spliced', async (_, manners) => {
  const { address, files } = await start(manners);
  const source = await openBytes(address);
  await readRange(source, 0, BLOCK_BYTES);
  files.f = NEW;
  await expect(readRange(source)).rejects.toThrow('it changed while it was read');
  await expectBytes(fetched(address), NEW);
});

test('a later run resumes where one gave up', async () => {
  const { address, manners, traffic, requests } = await start({ allowance: 4.5 * BLOCK_BYTES });
  await expect(fetched(address)).rejects.toThrow('keeps breaking off');
  [manners.allowance, traffic.sent] = [undefined, 0];
  await expectBytes(fetched(address), OLD);
  expect(traffic.sent).toBe(SIZE - 4 * BLOCK_BYTES);
  expect(requests.at(-1)?.headers).toMatchObject({
    range: `bytes=${4 * BLOCK_BYTES}-${SIZE - 1}`,
    'if-range': expect.stringMatching(/^"/),
  });
});

test('a busy server is tried again, unless it asks for a long wait', async () => {
  const statuses = [503, 429];
  const { address, manners } = await start({
    intercept: (_, response) => statuses.length > 0 && response.writeHead(statuses.pop() ?? 0).end(),
  });
  await expectBytes(fetched(address), OLD);
  manners.intercept = (_, response) => response.writeHead(429, { 'retry-after': '3600' }).end();
  await expect(fetched(address)).rejects.toThrow('429 Too Many Requests');
});

test('held work sees one version of a file, and asks for it once', async () => {
  const { address, files, requests } = await start({ validator: 'none', ranges: false });
  await holdingVersions(async () => {
    await fetched(address);
    files.f = NEW;
    await expectBytes(fetched(address), OLD);
  });
  expect(requests).toHaveLength(1);
  await expectBytes(fetched(address), NEW);
});

test('a cache that was damaged or cleared is mended', async () => {
  const { address } = await start();
  await fetched(address);
  for (const path of cached().filter((path) => /[/\\]2$/.test(path))) truncateSync(path, 10);
  await expectBytes(fetched(address), OLD);
  const source = await openBytes(address);
  rmSync(cache, { recursive: true });
  await expectBytes(readRange(source), OLD);
});

test('files that differ only by their query are kept apart', async () => {
  const { url } = await startBucket(
    {},
    { intercept: (request, response) => response.writeHead(200, { etag: '"1"' }).end(request.url) },
  );
  for (const id of [1, 2, 1]) expect(String(await fetched(`${url}/get?id=${id}`))).toBe(`/get?id=${id}`);
});

test('a redirect is followed with the range, and without the password', async () => {
  const store = await start({ signature: 'sig' });
  const front = await startBucket(
    {},
    { intercept: (_, response) => response.writeHead(302, { location: `${store.address}?sig` }).end() },
  );
  await expectBytes(fetched(`${front.url.replace('//', '//me:secret@')}/f`, SIZE - 9), OLD.subarray(-9));
  expect(store.traffic.sent).toBeLessThan(BLOCK_BYTES);
  expect(front.requests[0].headers.authorization).toBe(`Basic ${btoa('me:secret')}`);
  expect(store.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
});

test('a file that the server compresses on its way is read', async () => {
  const intercept = (_, response) =>
    response.writeHead(200, { 'content-encoding': 'gzip', etag: '"1"' }).end(gzipSync(OLD));
  await expectBytes(fetched((await start({ intercept })).address), OLD);
});

test('the proxy of the environment is used', async () => {
  const [origin, proxy] = [await startBucket({}), await start()];
  vi.stubEnv('HTTP_PROXY', proxy.url);
  await expectBytes(fetched(`${origin.url}/f`), OLD);
  expect(origin.requests).toEqual([]);
});

test.each<[string, number, object, string?]>([
  ['404 Not Found. There is no such file', 404, {}],
  ['its signature has expired', 403, {}],
  ['a web page (HTML)', 200, {}, '\ufeff\n<!-- hi --><!DOCTYPE html><title>Sign in</title>'],
  ['redirects without end', 302, { location: '/f?secret' }],
  ['compresses it with br', 200, { 'content-encoding': 'br' }],
])('a refusal names its cause and no secret: %s', async (cause, status, headers, body) => {
  const { address } = await start({
    intercept: (_, response) => response.writeHead(status, { ...headers }).end(body),
  });
  const error = await fetched(`${address.replace('//', '//me:secret@')}?sig=secret`).catch((error) => error);
  expect(error.message).toContain(`Cannot fetch ${address}: `);
  expect(error.message).toContain(cause);
  expect(error.cause).toBeUndefined();
  expect(error.stack).not.toContain('secret');
});

test('the cache holds no secret', async () => {
  const { address } = await start();
  await fetched(`${address.replace('//', '//me:secret@')}?sig=secret`);
  expect(cached().filter((path) => `${path}${readFileSync(path)}`.includes('secret'))).toEqual([]);
});

test('an address is shown without its secrets, and its neighbours stay on its host', async () => {
  expect(shown('https://me:se/cret@a.example/v.npy?sig#x https://a.example/w?sig')).toBe(
    'https://a.example/v.npy',
  );
  expect(beside('https://a.example?sig', (path) => path.replace(/(\.\w+)?$/, '.vocab'))).toBe(
    'https://a.example/.vocab?sig',
  );
  await expect(openBytes('s3://bucket/v.npy')).rejects.toThrow('s3:// addresses cannot be read');
});
