import type { Band } from '../band.ts';
import type { Board, Trap } from '../board.ts';
import { groupBy } from '../collections.ts';

/** What is remembered of a board, so that its player's next ones differ. */
export interface Seen {
  band: Band | null;
  labels: string[];
  decoys: string[];
  /** The shapes of its traps, as `shapesKey` gives them. */
  shapes: string;
  /** A list's words that were in its groups, those that were its herrings, and those that the player got wrong. */
  met?: string[];
  strays?: string[];
  missed?: string[];
}

/** What a deal keeps clear of. */
export interface Avoid {
  labels: ReadonlySet<string>;
  decoys: ReadonlySet<string>;
  shapes: ReadonlySet<string>;
}

/** A player meets no label twice within this many games. */
export const FRESH_GAMES = 300;

/** One band has too few categories for that, so the look back also ends after this many of its games. */
const FRESH_IN_BAND = 105;

/** Nor a decoy within this many. */
const FRESH_DECOYS = 60;

/** A set of trap shapes never comes twice running, and rests once it has had a quarter of this many games. */
const SHAPE_GAMES = 28;
const MOST_OF_A_SHAPE = SHAPE_GAMES / 4;

export function seenIn({ band, categories, traps, herrings, listed }: Board): Seen {
  return {
    band: band ?? null,
    labels: categories.map(({ label }) => label),
    decoys: traps.flatMap(({ type, label }) => (type === 'false-group' ? label : [])),
    shapes: shapesKey(traps),
    met: listed?.filter((word) => !herrings.includes(word)),
    strays: listed?.filter((word) => herrings.includes(word)),
  };
}

export function shapesKey(traps: Trap[]): string {
  return [...new Set(traps.map(({ shape }) => shape))].sort().join(' + ');
}

/** The part of a history, newest first, that bears on a deal in a band. */
export function recentFor(band: Band, history: readonly Seen[]): readonly Seen[] {
  let inBand = 0;
  const end = history.findIndex((seen) => seen.band === band && ++inBand > FRESH_IN_BAND);
  return history.slice(0, Math.min(FRESH_GAMES, end < 0 ? Infinity : end));
}

export function avoiding(recent: readonly Seen[]): Avoid {
  const [labels, decoys] = [new Set<string>(), new Set<string>()];
  recent.forEach((seen, age) => {
    for (const label of seen.labels) labels.add(label);
    if (age < FRESH_DECOYS) for (const decoy of seen.decoys) decoys.add(decoy);
  });
  const uses = groupBy(recent.slice(0, SHAPE_GAMES), ({ shapes }) => shapes || undefined);
  const worn = [...uses].filter(([, games]) => games[0] === recent[0] || games.length >= MOST_OF_A_SHAPE);
  return { labels, decoys, shapes: new Set(worn.map(([shapes]) => shapes)) };
}

export function isFresh(board: Board, avoid: Avoid): boolean {
  const { labels, decoys, shapes } = seenIn(board);
  return (
    !labels.some((label) => avoid.labels.has(label)) &&
    !decoys.some((decoy) => avoid.decoys.has(decoy)) &&
    !avoid.shapes.has(shapes)
  );
}
