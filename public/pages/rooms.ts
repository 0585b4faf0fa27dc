import type { RoomsView, RoomView } from '../../server/rooms/contract.ts';
import { persist } from '../client/api.ts';
import { byId, create, onSlowClick, setText } from '../client/dom.ts';
import { formatCount, formatDate, localDate } from '../client/format.ts';
import { setUpMenu } from '../client/menu.ts';
import { chosenSource, offerOwnSources, showSource } from '../rooms/source.ts';

async function showMine(): Promise<void> {
  const { rooms } = await persist<RoomsView>('rooms');
  byId('mine').hidden = rooms.length === 0;
  const entries = rooms.map(({ path, title, round, changedAt }) => {
    const facts = `${formatCount(round, 'round')} · ${formatDate(localDate(new Date(changedAt)))}`;
    const link = create('a', { href: path, dir: 'auto' }, title || 'Kipper’s own words');
    return create('li', {}, link, create('span', { className: 'small' }, facts));
  });
  byId('my-rooms').replaceChildren(...entries);
}

setUpMenu();
// The page of a list or a puzzle links here with its id.
const offered = offerOwnSources().then(() => {
  if (location.search) showSource(Object.fromEntries(new URLSearchParams(location.search)), '');
});
onSlowClick('open', async () => {
  await offered;
  await persist<RoomView>('rooms', chosenSource()).then(
    ({ path }) => location.assign(path),
    (refusal: Error) => setText('trouble', refusal.message),
  );
});
// Also on coming Back, when the page is shown as it was left.
addEventListener('pageshow', showMine);
