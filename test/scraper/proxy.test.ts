import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { proxyAgent } from '../../files/proxy.ts';
import { scrape } from '../../scraper/scrape.ts';
import { tempFolder } from '../support/folders.ts';
import { startSite } from '../support/site.ts';

afterEach(() => void vi.unstubAllEnvs());

/** A proxy on loopback that answers for every site itself, and refuses to open a tunnel. */
async function startProxy() {
  const asked: string[] = [];
  const server = createServer(({ url = '', headers }, response) => {
    asked.push([url, headers['proxy-authorization']].join(' ').trim());
    response.writeHead(url.endsWith('robots.txt') ? 404 : 200).end('proxy');
  }).on('connect', ({ url }, socket) => {
    asked.push(`CONNECT ${url}`);
    socket.end('HTTP/1.1 407 Proxy Authentication Required\r\nContent-Length: 0\r\n\r\n');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { host: `127.0.0.1:${(server.address() as AddressInfo).port}`, asked };
}

const fetched = async (address: string) =>
  (await scrape({ folder: tempFolder(), sources: [address], replace: true, dryRun: true })).added;

test.each(['HTTP_PROXY', 'http_proxy'])(
  '%s carries the page and robots.txt, with a password',
  async (name) => {
    const [site, proxy] = [await startSite({ '/list': 'direct' }), await startProxy()];
    vi.stubEnv(name, `http://pupil:secret@${proxy.host}`);
    expect(await fetched(`${site.url}/list`)).toEqual(['proxy']);
    expect(proxy.asked).toEqual(
      ['robots.txt', 'list'].map((path) => `${site.url}/${path} Basic ${btoa('pupil:secret')}`),
    );
    expect(site.requests).toEqual([]);
  },
);

test.each(['HTTPS_PROXY', 'https_proxy'])(
  '%s is asked for a tunnel, and its refusal is explained',
  async (name) => {
    const [site, proxy] = [await startSite({}), await startProxy()];
    vi.stubEnv(name, proxy.host);
    await expect(fetched(`https://127.0.0.1:${site.port}/list`)).rejects.toThrow(
      'the proxy wants a name and a password',
    );
    expect(proxy.asked).toEqual([`CONNECT 127.0.0.1:${site.port}`]);
  },
);

test.each(['NO_PROXY', 'no_proxy'])('%s goes round the proxy', async (name) => {
  const [site, proxy] = [await startSite({ '/list': 'direct' }), await startProxy()];
  vi.stubEnv('HTTP_PROXY', proxy.host);
  vi.stubEnv(name, 'school.test, 127.0.0.1');
  expect(await fetched(`${site.url}/list`)).toEqual(['direct']);
  expect(proxy.asked).toEqual([]);
});

test.each([
  ['school.test', true],
  ['.School.test', true],
  ['*.school.test:443', true],
  ['*', true],
  ['school.test:8080', false],
  ['ool.test', false],
])('NO_PROXY=%s covers www.school.test: %s', (NO_PROXY, isDirect) => {
  const agent = proxyAgent(new URL('https://www.school.test/'), { HTTPS_PROXY: '127.0.0.1:1', NO_PROXY });
  expect(agent === undefined).toBe(isDirect);
});

test('a proxy of another kind is refused without its password', () => {
  expect(() =>
    proxyAgent(new URL('https://school.test/'), { HTTPS_PROXY: 'socks5://a:secret@127.0.0.1' }),
  ).toThrow(/^HTTPS_PROXY is not an http or https address$/);
});
