/** How hard a board is, easiest first. How much help is shown is the game's level. */
export const BANDS = ['gentle', 'medium', 'tough'] as const;
export type Band = (typeof BANDS)[number];

/** The dailies, from Monday to Sunday. */
export const WEEK: readonly Band[] = ['gentle', 'medium', 'medium', 'medium', 'tough', 'tough', 'tough'];

export function bandOfDay(date: string): Band {
  return WEEK[(new Date(date).getUTCDay() + 6) % WEEK.length];
}

/** The band itself, then the others by distance; of two as near, the easier. */
export function nearestBands(band: Band): Band[] {
  const distance = (other: Band): number => Math.abs(BANDS.indexOf(other) - BANDS.indexOf(band));
  return BANDS.toSorted((a, b) => distance(a) - distance(b));
}
