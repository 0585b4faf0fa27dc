import type { ErrorView } from '../../server/contract.ts';
import { pathTo } from './address.ts';
import { byId, setText } from './dom.ts';

/** The server declined a request, and would decline it again. */
export class Refused extends Error {
  readonly code: string;

  constructor({ error }: ErrorView) {
    super(error.message);
    this.code = error.code;
  }
}

const TIMEOUT_MS = 15_000;

/** The longest list takes a while to make, and may wait its turn. */
const LIST_TIMEOUT_MS = 120_000;

/** Requests that would seem to work without a cookie, and come to nothing. */
const NEEDS_COOKIE = /^(games$|lists$|puzzles$|rooms|transfers)/;

type Method = 'PUT' | 'DELETE';

/** One request. With a body, which may be a file, it is a POST by default. It throws Refused, or else something that may pass. */
export async function request<Answer>(
  path: string,
  body?: object,
  method?: Method,
  key?: string,
): Promise<Answer> {
  const isFile = body instanceof Blob;
  const response = await fetch(pathTo(`/api/${path}`), {
    method: method ?? (body ? 'POST' : 'GET'),
    headers: {
      ...(!isFile && { 'Content-Type': 'application/json' }),
      ...(key && { 'Idempotency-Key': key }),
      ...(NEEDS_COOKIE.test(path) && { 'Kipper-Needs-Cookie': '1' }),
    },
    body: isFile ? body : JSON.stringify(body),
    // So that the pause sent by a closing tab still arrives.
    keepalive: path.endsWith('/pause'),
    signal: AbortSignal.timeout(path.startsWith('lists') ? LIST_TIMEOUT_MS : TIMEOUT_MS),
  });
  // A proxy with a limit of its own answers with a page.
  if (response.status === 413 && !response.headers.get('Content-Type')?.includes('json'))
    throw new Refused({ error: { code: 'too-large', message: 'That is too large for this site.' } });
  const answer = await response.json();
  if (response.ok) return answer;
  const refusal = new Refused(answer);
  throw response.status >= 500 || response.status === 429 || refusal.code === 'no-cookie'
    ? new Error(refusal.message, { cause: refusal })
    : refusal;
}

/** A request that outlasts a dropped connection: it offers a retry until the server answers. */
export async function persist<Answer>(path: string, body?: object, method?: Method): Promise<Answer> {
  // `randomUUID` is missing on plain HTTP.
  const key = crypto.getRandomValues(new Uint32Array(4)).join('-');
  for (let attempt = 0; ; attempt++) {
    try {
      return await request<Answer>(path, body, method, key);
    } catch (error) {
      if (error instanceof Refused) throw error;
      const { cause } = error as Error;
      // That refusal brings a cookie, which settles it if the old one was only cleared.
      if (attempt === 0 && cause instanceof Refused && cause.code === 'no-cookie') continue;
      await offerRetry(cause instanceof Refused ? cause.message : 'The connection dropped. Nothing is lost.');
    }
  }
}

/** Resolves when the player asks to retry, or the device comes back online. */
function offerRetry(reason: string): Promise<void> {
  const [banner, button, before] = [byId('retry'), byId('retry-now'), document.activeElement];
  const listening = new AbortController();
  banner.hidden = false;
  setText('retry-reason', reason);
  button.focus();
  return new Promise((resolve) => {
    const retry = (): void => {
      listening.abort();
      banner.hidden = true;
      if (before instanceof HTMLElement) before.focus();
      resolve();
    };
    button.addEventListener('click', retry, { signal: listening.signal });
    window.addEventListener('online', retry, { signal: listening.signal });
  });
}
