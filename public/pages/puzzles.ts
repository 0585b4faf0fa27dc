import type { PuzzlesView } from '../../server/maker/contract.ts';
import { pathTo } from '../client/address.ts';
import { persist } from '../client/api.ts';
import { confirmStep } from '../client/confirm.ts';
import { byId, create } from '../client/dom.ts';
import { formatCount, formatDate, localDate } from '../client/format.ts';
import { setUpMenu } from '../client/menu.ts';
import { allDrafts, type Draft, nameOf, removeDraft } from '../maker/drafts.ts';

/** Undefined until the server has answered. */
let puzzles: PuzzlesView['puzzles'] | undefined;

function entry(name: string, path: string, facts: string, changedAt: string | number): HTMLElement {
  const link = create('a', { href: pathTo(path), dir: 'auto' }, name);
  const date = changedAt ? ` · ${formatDate(localDate(new Date(changedAt)))}` : '';
  return create('li', {}, create('div', {}, link, create('p', { className: 'small' }, facts + date)));
}

function draftEntry({ id, texts, puzzleId, changedAt }: Draft): HTMLElement {
  const name = nameOf(texts) || 'Untitled puzzle';
  // An edit of a puzzle that is gone can still become a new one.
  const isEdit = puzzleId && (puzzles?.some((puzzle) => puzzle.puzzleId === puzzleId) ?? true);
  const path = `${isEdit ? `/puzzles/${puzzleId}/edit` : '/make'}?draft=${id}`;
  const boxes = texts.slice(1);
  const progress = `${boxes.filter((text) => text.trim()).length} of ${boxes.length} boxes`;
  const button = create(
    'button',
    { type: 'button', className: 'button', ariaLabel: `Delete ${name}` },
    'Delete',
  );
  button.addEventListener('click', async () => {
    if (!(await confirmStep('Delete this draft?', `“${name}” will be gone for good.`, 'Delete'))) return;
    removeDraft(id);
    show();
    byId('new').focus();
  });
  const item = entry(name, path, isEdit ? 'Unsaved changes' : progress, changedAt);
  item.append(button);
  return item;
}

function show(): void {
  const drafts = allDrafts().map(draftEntry);
  const made = (puzzles ?? []).map(({ puzzleId, title, categories, players, changedAt }) =>
    entry(
      title || categories.map(({ label }) => label).join(', '),
      `/puzzles/${puzzleId}`,
      players > 0 ? formatCount(players, 'player') : 'No players yet',
      changedAt,
    ),
  );
  for (const [id, entries] of Object.entries({ drafts, made })) {
    byId(id).replaceChildren(...entries);
    byId(`${id}-card`).hidden = entries.length === 0;
  }
  byId('none').hidden = puzzles?.length !== 0;
}

setUpMenu();
// Also on coming Back, when the page is shown as it was left.
addEventListener('pageshow', async () => {
  show();
  ({ puzzles } = await persist<PuzzlesView>('puzzles'));
  show();
});
addEventListener('storage', show);
