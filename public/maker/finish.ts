import type { CompletionView } from '../../server/maker/contract.ts';
import { persist } from '../client/api.ts';
import { all, byId, onClick, setText } from '../client/dom.ts';
import { formatCount } from '../client/format.ts';
import { tooLong } from './faults.ts';
import { announceEdit, fields, isEmpty, rows, say, textsOf, typed } from './form.ts';

const [button, note] = [byId('finish'), byId('finish-note')];
const boxes = fields.slice(1);

/** Wires "Finish it for me". What it deals is marked, and can be dealt again until its row is edited. */
export function setUpFinishing(): void {
  onClick('finish', async () => {
    if (button.ariaDisabled === 'true' || tooLong()?.reportValidity() === false) return;
    button.ariaDisabled = 'true';
    button.textContent = 'Finishing…';
    say(note, await finish().catch(({ message }: Error) => [message]));
    button.ariaDisabled = 'false';
    showButtons();
    note.scrollIntoView({ block: 'nearest' });
  });
  onClick('undo-finish', () => {
    for (const box of boxes.filter(isDealt)) deal(box, '');
    announceEdit();
    say(note, []);
    showButtons();
    button.focus();
  });
  for (const { card } of rows) {
    card.addEventListener('input', () => {
      for (const box of all('.dealt', card)) box.classList.remove('dealt');
      say(note, []);
      if (button.ariaDisabled !== 'true') showButtons();
    });
  }
}

/** Gives what to tell the maker. */
async function finish(): Promise<string[]> {
  const isOpen = (box: HTMLInputElement): boolean => isEmpty(box) || isDealt(box);
  if (!boxes.some(isOpen)) return ['Every box is filled. Empty any that you would like Kipper to fill.'];
  const own = (): object => typed((box) => (isOpen(box) ? '' : box.value));
  const asked = own();
  const completion = await persist<CompletionView>('puzzles/finish', asked);
  // The answer must suit whatever was typed while it was on its way.
  if (JSON.stringify(asked) !== JSON.stringify(own())) return finish();

  const texts = textsOf(completion);
  for (const box of boxes.filter(isOpen)) deal(box, texts[fields.indexOf(box)]);
  announceEdit();
  const count = boxes.filter(isDealt).length;
  const done = `Kipper filled in ${formatCount(count, 'blank')}, shaded above. Change any you like.`;
  return [...(count > 0 ? [done] : []), ...completion.notes];
}

function isDealt(box: HTMLInputElement): boolean {
  return box.classList.contains('dealt');
}

function deal(box: HTMLInputElement, text: string): void {
  box.value = text;
  box.classList.toggle('dealt', text !== '');
}

function showButtons(): void {
  const hasDealt = boxes.some(isDealt);
  setText('finish', hasDealt ? 'Try other words' : 'Finish it for me');
  byId('undo-finish').hidden = !hasDealt;
}
