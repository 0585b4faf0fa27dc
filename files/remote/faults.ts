import type { IncomingHttpHeaders } from 'node:http';

/** Answers and faults that tend to pass, so that another try is worth while. */
export const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];
export const PASSING_FAULTS = ['ECONNRESET', 'EPIPE', 'EAI_AGAIN', 'ERR_READING_RESPONSE_STREAM'];

/** The header is a number of seconds or a date, which is in GMT even in the one form that does not say so. */
export function retryAfterMs(headers: IncomingHttpHeaders): number {
  const value = headers['retry-after'] ?? '';
  if (/^\d+$/.test(value)) return Number(value) * 1000;
  return Date.parse(value.replace(/:\d\d \d{4}$/, '$& GMT')) - Date.now() || 0;
}

export function explainFault(code: string): string | undefined {
  if (code === 'ECONNREFUSED') return 'the connection was refused';
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN')
    return 'the host was not found; check the address and the connection';
  return undefined;
}
