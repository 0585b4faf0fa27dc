import { bandOfDay } from '../game/band.ts';
import { addDays, dateAt } from '../game/calendar.ts';
import type { Status } from '../game/play/rules.ts';
import type { Services } from './services.ts';
import type { PuzzleRecord } from './store/puzzles.ts';

/** What a page is called in a tab and in a link's preview. It holds no word or label of a board. */
interface Billing {
  heading: string;
  summary: string;
}

const TASK = 'Sort twelve words into three groups, and leave the four red herrings.';

/** With no date it is today's, which differs from one reader to the next. */
export function billDaily(date: string): Billing {
  if (!date) return { heading: 'Daily puzzle', summary: `A new puzzle every day. ${TASK}` };
  const day = new Date(date).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  return { heading: `Daily puzzle, ${day}`, summary: `A ${bandOfDay(date)} one. ${TASK}` };
}

export function billPuzzle({ date, title, puzzle }: PuzzleRecord): Billing {
  if (date) return billDaily(date);
  return { heading: title || `A ${puzzle.band ? `${puzzle.band} ` : ''}puzzle for you`, summary: TASK };
}

export function billList(title: string): Billing {
  return { heading: title || 'A word list for you', summary: `Puzzles made from a word list. ${TASK}` };
}

/** How the player's dailies stand, for every date that is today or yesterday somewhere. */
export async function latestDailies(
  { store, now }: Services,
  player: string,
): Promise<Record<string, Status>> {
  const dailies = await store.games.dailies(player, addDays(dateAt(now()), -2));
  return Object.fromEntries(dailies.map(({ date, status }) => [date, status]));
}
