import { parse } from 'cookie';
import type { Request, Response } from 'express';
import { DAY_MS } from '../game/calendar.ts';
import { isId, newId } from './ids.ts';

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

export function remember(response: Response, player: string): void {
  response.removeHeader('Set-Cookie');
  response.cookie(COOKIE, player, {
    httpOnly: true,
    sameSite: 'lax',
    secure: response.req.secure,
    maxAge: COOKIE_MS,
  });
}
