import type { GameView, StartRequest } from '../../server/contract.ts';
import { pathTo } from '../client/address.ts';
import { byId } from '../client/dom.ts';
import { localDate } from '../client/format.ts';
import { preferences } from '../client/preferences.ts';
import { isDailyDue } from './dailies.ts';

/** What the page's address stands for. Its mode is a game's, or `home`: today's puzzle, then endless ones. */
export const place = byId('game').dataset;

/** The game that Start asks for. The date is read at each use, since a tab may be left open overnight. */
export function requested(): StartRequest {
  const { mode, date, puzzleId = '', listId = '' } = place;
  if (mode === 'daily' || (mode === 'home' && isDailyDue()))
    return { mode: 'daily', date: date || localDate() };
  if (mode === 'puzzle') return { mode, puzzleId };
  const chosen = preferences().band;
  const band = chosen === 'auto' ? undefined : chosen;
  return mode === 'list' ? { mode, listId, band } : { mode: 'random', band };
}

/** Whether today's puzzle waits behind a game that was left over from another day. */
export function isLeftOver({ date }: GameView): boolean {
  return isDailyDue() && (date === null ? place.mode === 'home' : date !== localDate());
}

/** With no date, it is whichever is today's. */
export function goToDaily(date = ''): void {
  goTo(date ? `/daily/${date}` : '/daily', { mode: 'daily', date });
}

export function goToEndless(): void {
  if (isDailyDue()) goTo('/?endless', { mode: 'random' });
  else goTo('/', { mode: 'home' });
}

export function goToList(listId: string): void {
  goTo(`/l/${listId}`, { mode: 'list', listId });
}

/** A game is remembered under its address, so the address changes before the game does. */
function goTo(path: string, next: DOMStringMap): void {
  // The title was that of the link which the player has now left.
  if (next.mode !== place.mode || place.date) document.title = 'Kipper';
  history.replaceState(null, '', pathTo(path));
  Object.assign(place, { date: '' }, next);
}
