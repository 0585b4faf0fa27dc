import { createHash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { startSite } from './site.ts';

export interface Manners {
  ranges?: boolean;
  ifRange?: boolean;
  validator?: 'etag' | 'weak' | 'date' | 'none';
  /** Each file then wants a query that starts so, and has no HEAD. */
  signature?: string;
  /** Is asked first, and may answer in the bucket's place. */
  intercept?: (request: IncomingMessage, response: ServerResponse) => unknown;
  /** How many more bytes are sent before the connection breaks. */
  allowance?: number;
}

/** An object store on loopback. Its files and its manners may be changed while it runs. */
export async function startBucket(files: Record<string, string | Uint8Array>, manners: Manners = {}) {
  const traffic = { sent: 0 };
  const versions: string[] = [];

  function serve(request: IncomingMessage, response: ServerResponse) {
    const { ranges = true, ifRange = true, validator = 'etag', signature } = manners;
    if (manners.intercept?.(request, response)) return;
    const { pathname, search } = new URL(request.url ?? '', 'http://bucket');
    const content = files[decodeURIComponent(pathname.slice(1))];
    if (signature && (request.method !== 'GET' || !search.startsWith(`?${signature}`) || !content))
      return response.writeHead(403).end('<Error><Code>AccessDenied</Code></Error>');
    if (content === undefined) return response.writeHead(404).end('<html>Not found</html>');

    const whole = Buffer.from(content);
    const hash = createHash('md5').update(whole).digest('hex');
    if (!versions.includes(hash)) versions.push(hash);
    const date = new Date(Date.UTC(2020, 0, 1 + versions.indexOf(hash))).toUTCString();
    const tag = { etag: `"${hash}"`, weak: `W/"${hash}"`, date, none: undefined }[validator];
    if (tag) response.setHeader(validator === 'date' ? 'last-modified' : 'etag', tag);
    const { headers } = request;
    if (tag && [headers['if-none-match'], headers['if-modified-since']].includes(tag))
      return response.writeHead(304).end();

    const [, first, last] = /^bytes=(\d+)-(\d+)$/.exec(headers.range ?? '') ?? [];
    const isPart = ranges && first && (!ifRange || (headers['if-range'] ?? tag) === tag);
    if (isPart && Number(first) >= whole.length) return response.writeHead(416).end();
    const body = isPart ? whole.subarray(Number(first), Number(last) + 1) : whole;
    if (isPart)
      response.setHeader(
        'content-range',
        `bytes ${first}-${Number(first) + body.length - 1}/${whole.length}`,
      );
    response.writeHead(isPart ? 206 : 200, { 'content-length': body.length });
    const allowed = body.subarray(0, manners.allowance);
    traffic.sent += allowed.length;
    if (manners.allowance !== undefined) manners.allowance -= allowed.length;
    if (allowed.length === body.length) response.end(body);
    else response.write(allowed, () => response.socket?.end());
  }
  return { ...(await startSite(new Proxy({}, { get: () => serve }))), files, manners, traffic };
}
