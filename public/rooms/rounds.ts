import type { PlayerView, RoomView, Source } from '../../server/rooms/contract.ts';
import { confirmStep } from '../client/confirm.ts';
import { byId, onSlowClick, setText } from '../client/dom.ts';
import { formatCount } from '../client/format.ts';
import type { Connection } from './connection.ts';

export function hasFinished({ status }: Pick<PlayerView, 'status'>): boolean {
  return status === 'won' || status === 'lost';
}

export function isNewStage(room: RoomView, before?: RoomView): boolean {
  return room.round !== before?.round || room.phase !== before.phase;
}

/** "7 of 30 finished". */
export function tallyOf({ phase, players }: RoomView): string {
  if (phase === 'lobby') return players.length === 0 ? 'Nobody yet' : formatCount(players.length, 'player');
  if (phase === 'playing') return `${players.filter(hasFinished).length} of ${players.length} finished`;
  return `${players.filter(({ status }) => status === 'won').length} of ${players.length} solved it`;
}

/** Wires `rooms/round-buttons`. Each names its round, so that a repeat, or a second screen, does no harm. */
export function setUpRoundButtons({ room, send }: Connection, source?: () => Source | undefined): void {
  onSlowClick('next', () => send('next', { round: (room()?.round ?? 0) + 1, source: source?.() }));
  onSlowClick('end', async () => {
    const round = room()?.round;
    const text = 'Those still playing keep the points they have, and everyone sees the answer.';
    if (await confirmStep('End the round?', text, 'End round')) await send('end', { round });
  });
}

export function showRoundButtons({ phase }: RoomView): void {
  byId('next').hidden = phase === 'playing';
  byId('end').hidden = phase !== 'playing';
  setText('next', phase === 'lobby' ? 'Start' : 'Next round');
}
