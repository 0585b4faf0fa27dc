/** Calendar dates, as "2026-12-21". They are counted in UTC, where every day is as long as the next. */

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

/** The clocks furthest ahead of UTC (Kiribati) and furthest behind it (Baker Island). */
const FIRST_ZONE_MS = 14 * HOUR_MS;
const LAST_ZONE_MS = -12 * HOUR_MS;

export function addDays(date: string, days: number): string {
  return dateAt(Date.parse(date) + days * DAY_MS);
}

export function daysBetween(a: string, b: string): number {
  return Math.abs(Date.parse(a) - Date.parse(b)) / DAY_MS;
}

export function hasBegunSomewhere(date: string, now: number): boolean {
  return date <= dateAt(now + FIRST_ZONE_MS);
}

export function hasEndedEverywhere(date: string, now: number): boolean {
  return date < dateAt(now + LAST_ZONE_MS);
}

export function dateAt(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}
