import type { GameView, StartRequest } from '../../server/contract.ts';
import { all, onSlowClick, setText } from '../client/dom.ts';
import { localDate } from '../client/format.ts';
import { prefer, preferences } from '../client/preferences.ts';
import { wasLeftPlaying } from './auto-pause.ts';
import { gameToContinue, showCover } from './cover.ts';
import { isUnfinished, noteDaily } from './dailies.ts';
import { showHabit } from './habit.ts';
import { goToDaily, goToEndless, goToList, isLeftOver, place, requested } from './place.ts';
import { setUpPlay } from './play.ts';
import { tabGame, unfinishedGames } from './session.ts';

/** The countdown shows seconds, and midnight changes what the page offers. */
const REFRESH_MS = 1000;

const BACK = 'Back to the game that you had begun.';

const session = setUpPlay({ offersOvertime: true, onView: refresh });

function refresh(view = session.view()): void {
  if (view) {
    noteDaily(view);
    showHabit(view);
  } else if (!session.isBusy()) showCover();
}

async function begin(request = requested()): Promise<void> {
  await session.start({ ...request, level: preferences().level });
  if (session.view()?.status === 'paused') await session.move('resume');
  if (session.view()) prefer({ newcomer: false });
}

function beginDaily(date?: string): Promise<void> {
  goToDaily(date);
  return begin();
}

function beginEndless(request?: StartRequest): Promise<void> {
  goToEndless();
  return begin(request);
}

/** Shows a game that was begun earlier, if it is wanted, and says whether it did. */
async function pickUp(
  id: string,
  shouldResume: boolean,
  isWanted?: (view: GameView) => boolean,
): Promise<boolean> {
  await session.open(id, isWanted);
  const view = session.view();
  if (view?.id !== id) return false;
  if (shouldResume && ['playing', 'paused'].includes(view.status)) await session.move('resume');
  return true;
}

/** Today's puzzle takes the place of another day's, and on the home page of an old result. */
function belongsHere({ date, solution }: GameView): boolean {
  const request = requested();
  if (request.mode !== 'daily') return true;
  return place.mode === 'home' ? !solution : date === request.date;
}

async function continueEarlier(): Promise<void> {
  const earlier = gameToContinue();
  if (earlier) await ('id' in earlier ? pickUp(earlier.id, true) : beginDaily(earlier.date));
}

/** A new game would take the place of one left unfinished at this address, so that one comes first. */
async function returnToUnfinished(): Promise<boolean> {
  for (const id of new Set([tabGame().read(), unfinishedGames.get(location.pathname)]))
    if (id && (await pickUp(id, true, ({ solution }) => !solution))) return true;
  return false;
}

async function playAgain(): Promise<void> {
  const [last, from] = [session.view(), location.pathname];
  if (!last) return;
  if (isLeftOver(last)) return beginDaily();
  if (place.mode === 'puzzle' && !last.listId && isUnfinished(localDate()))
    return beginDaily().then(() => setText('message', BACK));

  // A board of a list leads on to more of the list, even if it came by a link of its own.
  if (last.listId) goToList(last.listId);
  else goToEndless();
  const hasMoved = location.pathname !== from;
  if (hasMoved && (await returnToUnfinished())) return setText('message', BACK);
  await begin();
  // The list has been deleted, which its own page says.
  if (last.listId && session.view()?.id === last.id) location.reload();
  const band = session.view()?.band;
  if (!hasMoved && last.band && band && band !== last.band)
    setText('message', `On to a ${band} puzzle. You can choose in the menu.`);
}

/** Wires the buttons that lead to a game, and picks up the one that this tab had. */
export async function setUpStart(): Promise<void> {
  const buttons: Record<string, () => Promise<void>> = {
    start: () => (place.mode === 'home' && requested().mode === 'daily' ? beginDaily() : begin()),
    gentle: () => beginEndless({ mode: 'random', band: 'gentle' }),
    today: () => beginDaily(),
    continue: continueEarlier,
    again: playAgain,
  };
  for (const [id, act] of Object.entries(buttons)) onSlowClick(id, async () => session.isBusy() || act());

  refresh();
  for (const radio of all('input[name=band]')) radio.addEventListener('change', () => refresh());
  document.addEventListener('visibilitychange', () => refresh());
  setInterval(() => refresh(), REFRESH_MS);

  const own = tabGame().read();
  if (own) await pickUp(own, wasLeftPlaying(), belongsHere);
}
