import { HOUR_MS } from '../../game/calendar.ts';

/** "01:05". The minutes run past 59. */
export function formatTime(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  return `${twoDigits(Math.floor(seconds / 60))}:${twoDigits(seconds % 60)}`;
}

/** "7:01:05". */
export function formatWait(ms: number): string {
  return `${Math.floor(ms / HOUR_MS)}:${formatTime(ms % HOUR_MS)}`;
}

/** The date on the player's own calendar, as "2026-12-21". */
export function localDate(time = new Date()): string {
  return `${time.getFullYear()}-${twoDigits(time.getMonth() + 1)}-${twoDigits(time.getDate())}`;
}

/** A calendar date in words. It is read and written in UTC, so no time zone can move it by a day. */
export function formatDate(
  date: string,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'medium' },
): string {
  return new Date(date).toLocaleDateString('en-GB', { ...options, timeZone: 'UTC' });
}

export function formatShare(share: number): string {
  return `${Math.round(share * 100)}%`;
}

export function formatLives(lives: number): string {
  return `${lives || 'No'} ${lives === 1 ? 'life' : 'lives'} left`;
}

/** "1 word", "1,200 words". */
export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}
