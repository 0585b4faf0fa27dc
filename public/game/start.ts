import { bandOfDay } from '../../game/band.ts';
import type { StartRequest } from '../../server/contract.ts';
import { pathTo } from '../client/address.ts';
import { all, byId, onClick, setText } from '../client/dom.ts';
import { formatDate, localDate } from '../client/format.ts';
import { type Preferences, prefer, preferences } from '../client/preferences.ts';
import { wasLeftPlaying } from './auto-pause.ts';
import { type Session, tabGame, unfinishedGames } from './session.ts';

const BAND_NOTES: Record<Preferences['band'], string> = {
  auto: 'Starts gentle, and follows your results.',
  gentle: 'Everyday words, for children and learners.',
  medium: 'One group to see, and two to work out.',
  tough: 'Hidden senses, and more traps.',
};

/** How often a page left open checks whether midnight has passed. */
const MIDNIGHT_CHECK_MS = 30_000;

/** Wires Start and Play again, and picks up the game that this tab had. */
export async function setUpStart(session: Session): Promise<void> {
  const page = byId('game').dataset;
  // The date is read at each use, since a tab may be left open overnight.
  const dailyDate = (): string => page.date || localDate();
  const requested = (): StartRequest => {
    if (page.mode === 'daily') return { mode: 'daily', date: dailyDate() };
    if (page.mode === 'puzzle') return { mode: 'puzzle', puzzleId: page.puzzleId ?? '' };
    const { band } = preferences();
    const chosen = band === 'auto' ? undefined : band;
    return page.listId
      ? { mode: 'list', listId: page.listId, band: chosen }
      : { mode: 'random', band: chosen };
  };
  const begin = async (request: StartRequest): Promise<void> => {
    if (session.isBusy()) return;
    await session.start({ ...request, level: preferences().level });
    if (session.view()?.status === 'paused') await session.move('resume');
    if (session.view()) prefer({ newcomer: false });
  };
  const pickUp = async (id: string, shouldResume: boolean): Promise<void> => {
    await session.open(id, (view) => page.mode !== 'daily' || !view.solution || view.date === dailyDate());
    if (shouldResume && session.view() && !session.view()?.solution) await session.move('resume');
  };

  const describe = (): void => {
    const note = document.getElementById('band-note');
    if (note)
      note.textContent =
        page.mode === 'daily'
          ? `A ${bandOfDay(dailyDate())} one. They get tougher through the week.`
          : BAND_NOTES[preferences().band];
    if (page.mode !== 'daily') return;
    const view = session.view();
    if (!view) setText('edition', formatDate(dailyDate()));
    // Yesterday's result gives way to today's puzzle, but not while it is being read.
    else if (view.solution && view.date !== dailyDate() && document.hidden) location.reload();
  };
  describe();
  for (const radio of all('input[name=band]')) radio.addEventListener('change', describe);
  document.addEventListener('visibilitychange', describe);
  setInterval(describe, MIDNIGHT_CHECK_MS);

  onClick('start', () => begin(requested()));
  onClick('again', async () => {
    if (session.isBusy()) return;
    const last = session.view();
    // A board of a list leads on to more of the list, even if it came by a link of its own.
    const [mode, path] = last?.listId ? ['list', `/l/${last.listId}`] : ['random', '/'];
    const before = page.mode === mode && last?.band;
    if (page.mode !== mode) history.replaceState(null, '', pathTo(path));
    Object.assign(page, { mode, listId: last?.listId ?? '' });
    await begin(requested());
    // The list has been deleted, which its own page says.
    if (mode === 'list' && session.view() === last) location.reload();
    const band = session.view()?.band;
    if (before && band && band !== before)
      setText('message', `On to a ${band} puzzle. You can choose in the menu.`);
  });

  const [own, unfinished] = [tabGame().read(), unfinishedGames.get(location.pathname)];
  if (own) return pickUp(own, wasLeftPlaying());
  byId('continue').hidden = !unfinished;
  onClick('continue', () => pickUp(unfinished ?? '', true));
}
