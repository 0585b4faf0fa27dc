import type { GameView } from '../../server/contract.ts';
import { byId } from '../client/dom.ts';
import { localDate } from '../client/format.ts';

type Status = GameView['status'];

/** The player's latest dailies by date. The server says how they stood, so another device's count too. */
const statuses: Record<string, Status | undefined> = JSON.parse(byId('game').dataset.dailies ?? '{}');

export function noteDaily({ date, status }: GameView): void {
  if (date) statuses[date] = status;
}

export function isUnfinished(date: string): boolean {
  return statuses[date] === 'playing' || statuses[date] === 'paused';
}

/** Whether today's puzzle is still to be finished. */
export function isDailyDue(): boolean {
  return !statuses[localDate()] || isUnfinished(localDate());
}
