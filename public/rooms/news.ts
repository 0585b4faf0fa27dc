import type { RoomView } from '../../server/rooms/contract.ts';
import { formatCount } from '../client/format.ts';
import { hasFinished } from './rounds.ts';

/** What a room's page says to its reader: a headline, and a line under it. */
export function newsOf({ phase, round, title, players, you, hosting }: RoomView): [string, string] {
  const place = players.findIndex(({ id }) => id === you?.id);
  const own = players[place];
  if (you?.isRemoved) return ['The host has removed you', 'You can join again if they let you back in.'];
  if (!own && !hosting)
    return [title || 'Play together', 'Everyone gets the same board. Pick a nickname to join in.'];
  if (phase === 'lobby')
    return hosting
      ? [title || 'Your room', 'Share the link, and start once everyone is in.']
      : [`You’re in, ${own.name}`, 'The host will start the first round.'];

  const earned = own ? formatCount(own.points, 'point') : '';
  if (phase === 'over') {
    const played = own && own.status !== 'waiting';
    const standing = played ? `You scored ${earned}, and are number ${place + 1} of ${players.length}. ` : '';
    return [`Round ${round} is over`, `${standing}${hosting ? '' : 'The host will start the next.'}`];
  }
  const wait = 'The answer shows once everyone has finished.';
  if (!own || !hasFinished(own)) return [`Round ${round}`, wait];
  return [own.status === 'won' ? 'Landed it!' : 'The one that got away', `You scored ${earned}. ${wait}`];
}
