import type { EditRequest, ListResultsView, OwnListView, SamplesView } from '../../server/lists/contract.ts';
import { pathTo } from '../client/address.ts';
import { persist } from '../client/api.ts';
import { byId, create, onClick, setText } from '../client/dom.ts';
import { keepTilesFitted } from '../client/fit.ts';
import { formatCount } from '../client/format.ts';
import { setUpLinkCard } from '../client/link.ts';
import { setUpMenu } from '../client/menu.ts';
import { deleteOwn, report } from '../client/own-page.ts';
import { showSolved } from '../client/solved.ts';
import { fillEditor, setUpEditor } from '../lists/editor.ts';
import { setUpGroups } from '../lists/groups.ts';
import { showRemarks, showWords } from '../lists/words.ts';

const path = `lists/${byId('list').dataset.listId}`;
const dialog = byId<HTMLDialogElement>('edit-dialog');
const showGroups = setUpGroups(toggleGroup);
let list: OwnListView | undefined;
let toggling: Promise<unknown> = Promise.resolve();

async function show(latest: OwnListView): Promise<void> {
  list = latest;
  const { title, words, herrings } = latest;
  setText('list-title', title || 'Untitled list');
  document.title = `${title || 'Untitled list'} · Kipper`;
  setText('words-title', formatCount(words.length, 'word'));
  showWords('words', words, herrings);
  const [subject, verb] = herrings.length === 1 ? ['word', 'is'] : [`${herrings.length} words`, 'are'];
  const note = `The ${subject} in red with a dashed edge ${verb} in no group, and ${verb} dealt only among the red herrings.`;
  setText('herring-note', herrings.length > 0 ? note : 'Every word is in a group.');
  showRemarks('remarks', latest);

  const [results] = await Promise.all([persist<ListResultsView>(`${path}/results`), dealSamples()]);
  showResults(results);
  showGroups(list, results.flags);
}

async function dealSamples(): Promise<void> {
  showSolved(byId('samples'), (await persist<SamplesView>(`${path}/boards`)).boards);
}

function showResults({ players, games, words }: ListResultsView): void {
  const played = `${formatCount(games, 'game')} by ${formatCount(players, 'player')}`;
  const note =
    games > 0
      ? `${played}. Missed words come back sooner.`
      : 'Once others play, you will see which words they miss.';
  setText('results-note', `${note} Your own games are not counted.`);
  byId('results').hidden = games === 0;
  const rows = words
    .filter(({ met }) => met > 0)
    .map(({ word, met, missed }) =>
      create(
        'tr',
        {},
        create('th', { scope: 'row' }, word),
        ...[met, missed].map((count) => create('td', {}, `${count}`)),
      ),
    );
  byId('result-rows').replaceChildren(...rows);
}

async function change(edit: EditRequest): Promise<void> {
  await show(await persist(path, edit, 'PUT'));
}

/** One at a time, since each sends all that are dropped. */
function toggleGroup(label: string): Promise<void> {
  const done = toggling.then(() => {
    const dropped = list?.groups.filter((group) => group.isDropped !== (group.label === label));
    return change({ dropped: dropped?.map((group) => group.label) });
  });
  toggling = done.catch(() => {});
  return done;
}

async function remove(): Promise<void> {
  if (!(await deleteOwn('list', path))) return;
  location.replace(pathTo('/lists'));
}

setUpMenu();
setUpLinkCard();
keepTilesFitted(byId('samples'));
setUpEditor(async ({ title, text, column }) => {
  // A new title alone needs no new groups.
  await change(text === list?.words.join('\n') ? { title } : { title, text, column });
  dialog.close();
});
onClick('edit', () => {
  if (!list) return;
  fillEditor({ title: list.title, text: list.words.join('\n') });
  dialog.showModal();
});
onClick('other-samples', () => dealSamples().catch(report));
onClick('delete', () => remove().catch(report));
persist<OwnListView>(path).then(show).catch(report);
