import type { ListRequest, ReadingView } from '../../server/lists/contract.ts';
import { Refused, request } from '../client/api.ts';
import { byId, onClick, onSubmit, setText } from '../client/dom.ts';
import { formatCount } from '../client/format.ts';
import { showRemarks, showWords } from './words.ts';

/** The text is read once typing has stopped for this long. */
const TYPING_PAUSE_MS = 400;

const form = byId('editor');
const text = byId<HTMLTextAreaElement>('text');
const [title, column, picker] = ['title', 'column', 'file'].map((id) => byId<HTMLInputElement>(id));

/** The file whose words are in the box, until they are changed by hand. */
let file: File | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let [latest, suggestedTitle] = [0, ''];

/** Wires `lists/editor`. What `save` throws is shown to the maker. */
export function setUpEditor(save: (list: ListRequest) => Promise<void>): void {
  const readSoon = (): void => {
    clearTimeout(timer);
    latest++;
    timer = setTimeout(read, TYPING_PAUSE_MS);
  };
  text.addEventListener('input', () => {
    // A column of the file means nothing in its words.
    if (file || !text.value) column.value = '';
    file = undefined;
    readSoon();
  });
  column.addEventListener('input', readSoon);
  onClick('choose', () => picker.click());
  picker.addEventListener('change', () => {
    take(picker.files?.[0]);
    // So that the same file, mended, can be chosen again.
    picker.value = '';
  });
  acceptDrops();
  onSubmit('editor', () => submit(save));
}

export function fillEditor(list: { title: string; text: string }): void {
  [title.value, text.value, column.value, file] = [list.title, list.text, '', undefined];
  void read();
}

function take(chosen: File | undefined): void {
  const most = Number(form.dataset.mostBytes);
  if (!chosen) return;
  if (chosen.size > most) {
    setText('refusal', `${chosen.name} is over ${most / 2 ** 20} MB. Copy its words, and paste them here.`);
    return;
  }
  [file, column.value] = [chosen, ''];
  void read();
}

/** Anywhere on the page, since a browser would leave it to show a file that missed. */
function acceptDrops(): void {
  for (const name of ['dragover', 'dragleave', 'drop'] as const) {
    document.addEventListener(name, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      form.classList.toggle('dropping', name === 'dragover');
      if (name === 'drop' && form.offsetParent) take(event.dataTransfer.files[0]);
    });
  }
}

async function read(): Promise<void> {
  const turn = ++latest;
  const outcome = await ask().catch((error: Error) => error);
  if (turn !== latest) return;
  const reading = outcome instanceof Error ? undefined : outcome;
  const refusal = outcome instanceof Refused ? outcome.message : '';
  setText('refusal', refusal || (file && !reading ? 'The file could not be sent. Try again.' : ''));
  byId('column-field').hidden = !column.value && !/column/i.test(refusal + (reading?.notes.join() ?? ''));
  byId('reading').hidden = !reading;
  if (!reading) return;

  const { words, skipped } = reading;
  if (file) text.value = words.join('\n');
  if (title.value === suggestedTitle) title.value = suggestedTitle = reading.title || suggestedTitle;
  const left = skipped.length > 0 ? `, and skipped ${skipped.length.toLocaleString('en')}` : '';
  setText('read-count', `Read ${formatCount(words.length, 'word')}${left}. Correct any in the box above.`);
  showWords('read-words', words);
  showRemarks('read-remarks', reading);
}

async function ask(): Promise<ReadingView | undefined> {
  if (file)
    return request(`lists/read?${new URLSearchParams({ name: file.name, column: column.value })}`, file);
  return text.value.trim() ? request('lists/read', { text: text.value, column: column.value }) : undefined;
}

async function submit(save: (list: ListRequest) => Promise<void>): Promise<void> {
  const button = byId('save');
  const caption = button.textContent;
  if (button.ariaDisabled === 'true') return;
  button.ariaDisabled = 'true';
  button.textContent = 'Finding groups…';
  setText('refusal', '');
  await save({ title: title.value, text: text.value, column: file ? '' : column.value }).catch(
    (refusal: Error) => setText('refusal', refusal.message),
  );
  button.ariaDisabled = 'false';
  button.textContent = caption;
}
