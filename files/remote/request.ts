import { once } from 'node:events';
import { type IncomingHttpHeaders, STATUS_CODES } from 'node:http';
import type { Agent as HttpsAgent } from 'node:https';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import got, { type PlainResponse, RequestError } from 'got';
import { shown } from '../address.ts';
import { proxyAgent } from '../proxy.ts';
import { explainFault, PASSING_FAULTS, PASSING_STATUSES, retryAfterMs } from './faults.ts';

/** Of tries in a row that bring nothing new. Each waits twice as long as the last. */
const RETRIES = 4;
const BACK_OFF_MS = 250;
/** The longest silence, and the longest Retry-After, that is waited out. */
const PATIENCE_MS = 60_000;
const MOST_REDIRECTS = 10;

const ADVICE: Record<number, string> = {
  401: 'It wants a name and a password in the address',
  403: 'The file is private or missing, or its signature has expired',
  404: 'There is no such file',
  407: 'The proxy wants a name and a password in its address',
};

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  /** To be read to its end or destroyed. */
  body: Readable;
}

/** It has no `cause`, since the client's own errors hold the whole address. */
export class FetchError extends Error {
  /** The server answered, but not with the file. */
  isMissing = false;
  /** Set if another try may succeed: the least wait before it. */
  waitMs?: number;

  constructor(url: URL, problem: string, details: Partial<Pick<FetchError, 'isMissing' | 'waitMs'>> = {}) {
    super(`Cannot fetch ${shown(url.href)}: ${problem}.`);
    Object.assign(this, details);
  }
}

/** One GET, through any redirects. There is never a HEAD, which a presigned address does not allow. */
export async function request(url: URL, wanted: IncomingHttpHeaders): Promise<Answer> {
  for (let [hop, at] = [0, url]; hop <= MOST_REDIRECTS; hop++) {
    const agent = proxyAgent(at);
    const body = got.stream(at, {
      agent: { http: agent, https: agent as HttpsAgent | undefined },
      headers: { 'user-agent': 'kipper-game', 'accept-encoding': 'identity', ...wanted },
      timeout: { connect: PATIENCE_MS, socket: PATIENCE_MS },
      decompress: false,
      followRedirect: false,
      throwHttpErrors: false,
    });
    // A fault that comes before the body is read is thrown by the reading.
    body.on('error', () => {});
    const [{ statusCode: status, headers }]: PlainResponse[] = await once(body, 'response');
    if ([200, 206, 304, 416].includes(status)) return { status, headers, body };
    body.destroy();
    if (status >= 400 || !headers.location) throw refusal(url, status, headers);
    const next = URL.canParse(headers.location, at.href) ? new URL(headers.location, at) : undefined;
    if (next?.protocol !== 'https:' && next?.protocol !== at.protocol)
      throw new FetchError(url, 'it redirects to an address that is not https');
    at = next;
  }
  throw new FetchError(url, 'it redirects without end');
}

/** Waits for the next try after the `failures`th in a row, or throws if there should be none. */
export async function backOff(url: URL, error: unknown, failures: number): Promise<void> {
  const fault = error instanceof RequestError ? inWords(url, error) : error;
  const waitMs = fault instanceof FetchError ? fault.waitMs : undefined;
  if (waitMs === undefined || waitMs > PATIENCE_MS || failures > RETRIES) throw fault;
  await sleep(Math.max(waitMs, BACK_OFF_MS * 2 ** (failures - 1)));
}

export function brokenOff(url: URL): FetchError {
  return new FetchError(url, 'the connection keeps breaking off', { waitMs: 0 });
}

function refusal(url: URL, status: number, headers: IncomingHttpHeaders): FetchError {
  const answer = `the server answers ${status} ${STATUS_CODES[status] ?? ''}`.trim();
  return new FetchError(
    url,
    ADVICE[status] ? `${answer}. ${ADVICE[status]}` : answer,
    PASSING_STATUSES.includes(status) ? { waitMs: retryAfterMs(headers) } : { isMissing: status < 500 },
  );
}

function inWords(url: URL, { code, message }: RequestError): FetchError {
  if (code === 'ETIMEDOUT') return new FetchError(url, 'the server has gone silent', { waitMs: 0 });
  const problem = explainFault(code);
  const isPassing = PASSING_FAULTS.includes(code) || code === 'ERR_HTTP_CONTENT_LENGTH_MISMATCH';
  if (isPassing && !problem) return brokenOff(url);
  const route = proxyAgent(url) ? ', by way of the proxy' : '';
  const words = problem ?? message.replace(/https?:\/\/\S+/gi, shown).trim();
  return new FetchError(url, words + route, { waitMs: isPassing ? 0 : undefined });
}
