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

function show(isSaved: boolean): void {
  const isChanged = fields.some(({ value, defaultValue }) => value !== defaultValue);
  const kept = puzzleId ? 'Changes not saved yet.' : 'Draft kept in this browser.';
  byId('draft-line').hidden = !isChanged;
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
fields.forEach((field, index) => {
  field.value = draft.texts[index] ?? '';
});
form.addEventListener('input', () => show(draft.save(fields.map(({ value }) => value))));
onSubmit('maker', publish);
if (puzzleId) onClick('discard', discardChanges);
show(true);
