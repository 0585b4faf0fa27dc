import { once } from 'node:events';
import type { Agent as HttpsAgent } from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import got, { type PlainResponse } from 'got';
import { VERSION } from '../catalog/package-root.ts';
import { proxyAgent } from '../files/proxy.ts';
import { explainFault, PASSING_FAULTS, PASSING_STATUSES, retryAfterMs } from '../files/remote/faults.ts';
import { LARGEST_TEXT_BYTES } from '../files/text.ts';

export const USER_AGENT = `kipper-game/${VERSION} (word-list scraper)`;

export interface Limits {
  /** For one request, from connecting to the last byte. */
  timeoutMs: number;
  /** Of the body, after it is decompressed. */
  bytes: number;
  retries: number;
  /** The wait before the first retry; each further one waits twice as long. */
  backOffMs: number;
  /** The longest Retry-After that is waited out. */
  patienceMs: number;
}

export const LIMITS: Limits = {
  timeoutMs: 20_000,
  bytes: LARGEST_TEXT_BYTES / 2,
  retries: 3,
  backOffMs: 500,
  patienceMs: 60_000,
};

export interface Answer extends Pick<PlainResponse, 'statusCode' | 'statusMessage' | 'headers'> {
  body: Buffer;
}

/** One GET, tried again after faults that tend to pass. It follows no redirect. */
export async function download(url: URL, limits: Limits): Promise<Answer> {
  for (let attempt = 0; ; attempt++) {
    const isLast = attempt === limits.retries;
    let waitMs = limits.backOffMs * 2 ** attempt;
    try {
      const answer = await request(url, limits);
      if (answer.statusCode === 407) throw new Error('the proxy wants a name and a password in its address');
      if (isLast || !PASSING_STATUSES.includes(answer.statusCode)) return answer;
      waitMs = Math.max(waitMs, retryAfterMs(answer.headers));
      if (waitMs > limits.patienceMs) throw new Error(`it asks for a wait of ${Math.round(waitMs / 1000)} s`);
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      if (isLast || !PASSING_FAULTS.includes(code)) {
        const route = code && proxyAgent(url) ? ' through the proxy' : '';
        throw new Error(`Cannot fetch ${url}${route}: ${explain(code, limits) ?? message}.`, {
          cause: error,
        });
      }
    }
    await sleep(waitMs);
  }
}

async function request(url: URL, limits: Limits): Promise<Answer> {
  const agent = proxyAgent(url);
  const stream = got.stream(url, {
    agent: { http: agent, https: agent as HttpsAgent | undefined },
    headers: { 'user-agent': USER_AGENT },
    timeout: { request: limits.timeoutMs },
    followRedirect: false,
    throwHttpErrors: false,
  });
  const [{ statusCode, statusMessage, headers }]: PlainResponse[] = await once(stream, 'response');
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > limits.bytes) throw new Error(`it is larger than ${limits.bytes / 2 ** 20} MB`);
    chunks.push(chunk);
  }
  return { statusCode, statusMessage, headers, body: Buffer.concat(chunks) };
}

function explain(code: string, limits: Limits): string | undefined {
  return code === 'ETIMEDOUT' ? `it did not finish within ${limits.timeoutMs / 1000} s` : explainFault(code);
}
