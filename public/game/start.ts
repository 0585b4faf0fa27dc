import type { GameView, StartRequest } from '../../server/contract.ts';
import { pathTo } from '../client/address.ts';
import { all, byId, onClick, setText } from '../client/dom.ts';
import { formatDate, localDate } from '../client/format.ts';
import { prefer, preferences } from '../client/preferences.ts';
import { wasLeftPlaying } from './auto-pause.ts';
import { type Session, tabGame, unfinishedGames } from './session.ts';

const LEVEL_NOTES: Record<GameView['level'], string> = {
  easy: 'Each group shows its label and one word.',
  normal: 'One word of each group is pinned.',
  hard: 'No help at all.',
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
    return page.mode === 'puzzle' ? { mode: 'puzzle', puzzleId: page.puzzleId ?? '' } : { mode: 'random' };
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
    setText('level-note', LEVEL_NOTES[preferences().level]);
    if (page.mode !== 'daily') return;
    const view = session.view();
    if (!view) setText('edition', formatDate(dailyDate()));
    // Yesterday's result gives way to today's puzzle, but not while it is being read.
    else if (view.solution && view.date !== dailyDate() && document.hidden) location.reload();
  };
  describe();
  for (const radio of all('input[name=level]')) radio.addEventListener('change', describe);
  document.addEventListener('visibilitychange', describe);
  setInterval(describe, MIDNIGHT_CHECK_MS);

  onClick('start', () => begin(requested()));
  onClick('again', () => {
    if (page.mode !== 'random') history.replaceState(null, '', pathTo('/'));
    page.mode = 'random';
    void begin(requested());
  });

  const [own, unfinished] = [tabGame().read(), unfinishedGames.get(location.pathname)];
  if (own) return pickUp(own, wasLeftPlaying());
  byId('continue').hidden = !unfinished;
  onClick('continue', () => pickUp(unfinished ?? '', true));
}
