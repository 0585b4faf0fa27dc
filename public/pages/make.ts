import type { MadeView } from '../../server/maker/contract.ts';
import { pathTo } from '../client/address.ts';
import { persist } from '../client/api.ts';
import { confirmStep } from '../client/confirm.ts';
import { byId, onClick, onSubmit, setText } from '../client/dom.ts';
import { setUpMenu } from '../client/menu.ts';
import { adviseSoon } from '../maker/advice.ts';
import { showFaults } from '../maker/faults.ts';
import { setUpFinishing } from '../maker/finish.ts';
import { fields, form, isEmpty, say, typed } from '../maker/form.ts';
import { openDraft } from '../maker/open-draft.ts';
import { setUpPasting } from '../maker/paste.ts';

const { puzzleId = '' } = form.dataset;
const draft = openDraft(
  puzzleId,
  fields.map(({ defaultValue }) => defaultValue),
);

function isEdited({ value, defaultValue }: HTMLInputElement): boolean {
  return value !== defaultValue;
}

function onEdit(): void {
  show(draft.save(fields.map(({ value }) => value)));
}

function show(isSaved: boolean): void {
  const kept = puzzleId ? 'Changes not saved yet.' : 'Draft kept in this browser.';
  byId('draft-line').hidden = !fields.some(isEdited);
  setText('draft-note', isSaved ? kept : 'This browser is not keeping drafts.');
  say(byId('refusal'), []);
  showFaults();
  adviseSoon();
}

async function publish(): Promise<void> {
  const button = byId('publish');
  if (button.ariaDisabled === 'true') return;
  // Spaces alone get past `required`.
  for (const field of fields.filter(isEmpty)) field.value = '';
  if (!form.reportValidity()) return;
  button.ariaDisabled = 'true';
  try {
    const made = await (puzzleId
      ? persist<MadeView>(`puzzles/${puzzleId}`, typed(), 'PUT')
      : persist<MadeView>('puzzles', typed()));
    draft.discard();
    // So that Back does not offer to publish it again.
    location.replace(pathTo(`/puzzles/${made.puzzleId}`));
  } catch (refusal) {
    say(byId('refusal'), [(refusal as Error).message]);
    button.ariaDisabled = 'false';
  }
}

async function discardChanges(): Promise<void> {
  if (!(await confirmStep('Discard your changes?', 'The puzzle stays as it was last saved.', 'Discard')))
    return;
  draft.discard();
  location.replace(pathTo(`/puzzles/${puzzleId}`));
}

setUpMenu();
setUpPasting();
setUpFinishing();
// On a slow connection, typing may begin before this script does.
const begun = fields.filter(isEdited);
for (const [index, field] of fields.entries())
  if (!begun.includes(field)) field.value = draft.texts[index] ?? '';
form.addEventListener('input', onEdit);
onSubmit('maker', publish);
if (puzzleId) onClick('discard', discardChanges);
if (begun.length > 0) onEdit();
else show(true);
