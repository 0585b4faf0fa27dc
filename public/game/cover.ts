import { type Band, bandOfDay } from '../../game/band.ts';
import { addDays } from '../../game/calendar.ts';
import { byId, setText } from '../client/dom.ts';
import { formatDate, localDate } from '../client/format.ts';
import { type Preferences, preferences } from '../client/preferences.ts';
import { isUnfinished } from './dailies.ts';
import { place, requested } from './place.ts';
import { unfinishedGames } from './session.ts';

const BAND_NOTES: Record<Preferences['band'], string> = {
  auto: 'Starts gentle, and follows your results.',
  gentle: 'Everyday words, for children and learners.',
  medium: 'One group to see, and two to work out.',
  tough: 'Hidden senses, and more traps.',
};

const DAILY_NOTES: Record<Band, string> = {
  gentle: 'A gentle one, to start the week.',
  medium: 'A medium one. Weekends are tough.',
  tough: 'A tough one. Mondays are gentle.',
};

/** The game that the cover offers to go back to, beside the one that Start gives. */
export function gameToContinue(): { id: string } | { date: string } | undefined {
  const id = place.mode !== 'daily' && unfinishedGames.get(location.pathname);
  if (id) return { id };
  const yesterday = addDays(localDate(), -1);
  return requested().mode === 'daily' && !place.date && isUnfinished(yesterday)
    ? { date: yesterday }
    : undefined;
}

/** Says what Start will give. Only the browser knows the player's date, so the cover waits for this. */
export function showCover(): void {
  const [request, earlier, { band, newcomer }] = [requested(), gameToContinue(), preferences()];
  const date = request.mode === 'daily' ? request.date : undefined;
  byId('start-cover').dataset.leads = request.mode;
  setText('edition', date ? formatDate(date) : '');
  setText('start', date && isUnfinished(date) ? 'Continue' : 'Start');
  setText('band-note', date ? DAILY_NOTES[bandOfDay(date)] : BAND_NOTES[band]);
  byId('gentle').hidden = !(newcomer && date && bandOfDay(date) !== 'gentle');
  byId('continue').hidden = !earlier;
  setText('continue', earlier && 'date' in earlier ? 'Finish yesterday’s' : 'Continue last game');
}
