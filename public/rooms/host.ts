import type { RoomView } from '../../server/rooms/contract.ts';
import { pathTo } from '../client/address.ts';
import { persist } from '../client/api.ts';
import { confirmStep } from '../client/confirm.ts';
import { byId, create, onSlowClick } from '../client/dom.ts';
import { setUpLinkCard } from '../client/link.ts';
import { type Connection, ROOM_PATH } from './connection.ts';
import { setUpRoundButtons, showRoundButtons } from './rounds.ts';
import { chosenSource, offerOwnSources, showSource } from './source.ts';

/** The part of a room's page that only its host has. */
export interface Host {
  show(room: RoomView, before?: RoomView): void;
  remove(id: number): Promise<void>;
}

export function setUpHost(connection: Connection): Host {
  const offered = offerOwnSources();
  let isSourceShown = false;
  setUpLinkCard();
  setUpRoundButtons(connection, () => (isSourceShown ? chosenSource() : undefined));
  onSlowClick('close', close);

  const removedRow = ({ id, name }: { id: number; name: string }): HTMLElement => {
    const onclick = (): Promise<void> => connection.send('readmit', { id }).then(focusScores);
    const button = create('button', { type: 'button', className: 'link small', onclick }, 'Let back in');
    return create('li', {}, create('s', {}, create('bdi', {}, name)), button);
  };

  return {
    show(room, before) {
      const { source = {}, removed = [] } = room.hosting ?? {};
      showRoundButtons(room);
      if (JSON.stringify(removed) !== JSON.stringify(before?.hosting?.removed))
        byId('removed').replaceChildren(...removed.map(removedRow));
      if (room.round === before?.round) return;
      // Once play has begun the link is only for latecomers, so it makes way.
      if (room.round > 0) byId('room-links').before(byId('invitation'));
      void offered.then(() => {
        showSource(source, room.title);
        isSourceShown = true;
      });
    },
    async remove(id) {
      const name = connection.room()?.players.find((player) => player.id === id)?.name;
      const text = 'They lose their points, and cannot join again unless you let them.';
      if (await confirmStep(`Remove ${name}?`, text, 'Remove'))
        await connection.send('remove', { id }).then(focusScores);
    },
  };
}

/** The button that was pressed has gone. */
function focusScores(): void {
  byId('scores-title').focus();
}

async function close(): Promise<void> {
  const text = 'Its link will stop working, and its names and scores will be deleted.';
  if (!(await confirmStep('Close this room?', text, 'Close it'))) return;
  // It can only be refused for being closed already.
  await persist(ROOM_PATH, undefined, 'DELETE').catch(() => {});
  location.assign(pathTo('/rooms'));
}
