import type { ErrorView } from '../../server/contract.ts';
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

/** One request. With a body it is a POST. It throws Refused, or else something that may pass. */
export async function request<Answer>(path: string, body?: object, key?: string): Promise<Answer> {
  const response = await fetch(`/api/${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { 'Content-Type': 'application/json', ...(key && { 'Idempotency-Key': key }) },
    body: JSON.stringify(body),
    // So that the pause sent by a closing tab still arrives.
    keepalive: path.endsWith('/pause'),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const answer = await response.json();
  if (response.ok) return answer;
  const refusal = new Refused(answer);
  throw response.status >= 500 || response.status === 429
    ? new Error(refusal.message, { cause: refusal })
    : refusal;
}

/** A request that outlasts a dropped connection: it offers a retry until the server answers. */
export async function persist<Answer>(path: string, body?: object): Promise<Answer> {
  // `randomUUID` is missing on plain HTTP.
  const key = crypto.getRandomValues(new Uint32Array(4)).join('-');
  for (;;) {
    try {
      return await request<Answer>(path, body, key);
    } catch (error) {
      if (error instanceof Refused) throw error;
      const { cause } = error as Error;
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
