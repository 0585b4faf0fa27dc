import { BANDS, type Band } from '../band.ts';
import type { Level, Status } from './rules.ts';

/** A game that was dealt for one player. Those from before there were bands have none. */
export interface Rung {
  band: Band | null;
  status: Status;
  level: Level;
}

/** In a row, within one band. Being stuck is worse than being bored, so the way down is shorter. */
const WINS_TO_RISE = 3;
const LOSSES_TO_FALL = 2;

/** The band for a player who has not chosen one, from their own games, newest first. */
export function nextBand(games: readonly Rung[]): Band {
  const finished = games.filter(({ status }) => status === 'won' || status === 'lost');
  if (finished.length === 0) return 'gentle';
  const { band } = finished[0];
  if (band === null) return 'medium';

  const hasRun = (length: number, test: (game: Rung) => boolean): boolean =>
    finished.length >= length && finished.slice(0, length).every((game) => game.band === band && test(game));
  // A win with the labels showing says little of what the player can spot.
  const rise = Number(hasRun(WINS_TO_RISE, ({ status, level }) => status === 'won' && level !== 'easy'));
  const fall = Number(hasRun(LOSSES_TO_FALL, ({ status }) => status === 'lost'));
  return BANDS[BANDS.indexOf(band) + rise - fall] ?? band;
}
