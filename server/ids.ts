import { randomInt, randomUUID } from 'node:crypto';
import { HOUR_MS } from '../game/calendar.ts';

/** Letters and digits that are not mistaken for each other when read aloud or typed. */
const CODE_ALPHABET = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';
const CODE_LENGTH = 12;

/**
 * An id with 122 random bits. It starts with the hour, so that new rows land together in an index
 * and writes stay as quick in a large store as in a small one.
 */
export function newId(now: number): string {
  const random = Buffer.from(randomUUID().replaceAll('-', ''), 'hex').toString('base64url');
  return (
    Math.floor(now / HOUR_MS)
      .toString(36)
      .padStart(4, '0') + random
  );
}

export function isId(text: string): boolean {
  return /^[\w-]{26}$/.test(text);
}

/** A code to be typed by hand, with 59 random bits. */
export function newCode(): string {
  return Array.from({ length: CODE_LENGTH }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join('');
}
