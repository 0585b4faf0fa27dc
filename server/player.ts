import { parse } from 'cookie';
import type { Request, Response } from 'express';
import { DAY_MS } from '../game/calendar.ts';
import { isId, newId } from './ids.ts';
import type { Services } from './services.ts';

export interface Player {
  id: string;
  /** Whether this request is their first. */
  isNew: boolean;
}

const COOKIE = 'kipper_player';

/** The longest that browsers keep a cookie. Each page visit starts it again. */
const COOKIE_MS = 400 * DAY_MS;

/** The anonymous player behind a request. A newcomer is given a cookie. */
export function identify(request: Request, response: Response, now: number): Player {
  const known = parse(request.headers.cookie ?? '')[COOKIE];
  if (known && isId(known)) return { id: known, isNew: false };
  const id = newId(now);
  remember(response, id);
  return { id, isNew: true };
}

/** Who a player is now: a device that used a transfer code, and never got the answer, finishes the move. */
export async function catchUp({ store, now }: Services, { id, isNew }: Player): Promise<string> {
  const code = isNew ? undefined : await store.transfers.claimedBy(id);
  return (code && (await store.transfers.claim(code, id, now()))) || id;
}

export function remember(response: Response, player: string): void {
  response.removeHeader('Set-Cookie');
  response.cookie(COOKIE, player, {
    path: response.req.baseUrl || '/',
    httpOnly: true,
    sameSite: 'lax',
    secure: response.req.secure,
    maxAge: COOKIE_MS,
  });
}
