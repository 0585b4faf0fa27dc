import type { GameView, StatsView } from '../../server/contract.ts';
import { request } from '../client/api.ts';
import { byId, setText } from '../client/dom.ts';
import { formatWait, localDate } from '../client/format.ts';
import { isDailyDue } from './dailies.ts';
import { isLeftOver } from './place.ts';

/** The streak, as it stood after a game on a date. */
let streak = { asOf: '', days: 0 };

/** Leads from a game to the next daily: by a button if it is out, and otherwise by a countdown. */
export function showHabit(view: GameView): void {
  byId('today').hidden = !isLeftOver(view);
  setText('again', isLeftOver(view) ? 'Today’s puzzle' : 'Play again');
  byId('habit').hidden = view.date === null;
  if (!view.date || !view.solution) return;

  if (streak.asOf !== `${view.id} ${localDate()}`) void fetchStreak(view);
  const midnight = new Date().setHours(24, 0, 0, 0);
  const next = isDailyDue()
    ? 'Today’s puzzle is waiting'
    : `Next puzzle in ${formatWait(midnight - Date.now())}`;
  setText('habit', streak.days > 0 ? `${streak.days}-day streak · ${next}` : next);
}

/** The result is whole without it, so a failure goes unremarked. */
async function fetchStreak(view: GameView): Promise<void> {
  const asked = { asOf: `${view.id} ${localDate()}`, days: 0 };
  streak = asked;
  const stats = await request<StatsView>(`stats?today=${localDate()}`).catch(() => undefined);
  asked.days = stats?.streak.current ?? 0;
  if (streak === asked && byId('game').dataset.phase === 'over') showHabit(view);
}
