import type { ListsView, OwnListView } from '../../server/lists/contract.ts';
import { pathTo } from '../client/address.ts';
import { persist } from '../client/api.ts';
import { byId, create } from '../client/dom.ts';
import { formatCount, formatDate, localDate } from '../client/format.ts';
import { setUpMenu } from '../client/menu.ts';
import { saved } from '../client/storage.ts';
import { fillEditor, setUpEditor } from '../lists/editor.ts';

const draft = saved<{ title: string; text: string }>('list-draft', 'sessionStorage');
const [title, text] = ['title', 'text'].map((id) => byId<HTMLInputElement>(id));

async function showMine(): Promise<void> {
  const { lists } = await persist<ListsView>('lists');
  byId('mine').hidden = lists.length === 0;
  const entries = lists.map(({ listId, title, wordCount, changedAt }) => {
    const facts = `${formatCount(wordCount, 'word')} · ${formatDate(localDate(new Date(changedAt)))}`;
    const link = create('a', { href: pathTo(`/lists/${listId}`), dir: 'auto' }, title || 'Untitled list');
    return create('li', {}, link, create('span', { className: 'small' }, facts));
  });
  byId('my-lists').replaceChildren(...entries);
}

setUpMenu();
setUpEditor(async (list) => {
  const { listId } = await persist<OwnListView>('lists', list);
  fillEditor({ title: '', text: '' });
  location.assign(pathTo(`/lists/${listId}`));
});
addEventListener('pagehide', () => draft.write({ title: title.value, text: text.value }));
// Also on coming Back, when the page is shown as it was left.
addEventListener('pageshow', showMine);
// On a slow connection, words may be pasted before this script has come.
const unsent = text.value ? { title: title.value, text: text.value } : draft.read();
if (unsent) fillEditor(unsent);
