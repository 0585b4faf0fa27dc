import type { AdviceView, MadeView, SketchRequest } from '../../server/maker/contract.ts';
import { persist, Refused, request } from '../client/api.ts';
import { copyField } from '../client/clipboard.ts';
import { all, byId, create, onSubmit, setText } from '../client/dom.ts';
import { setUpMenu } from '../client/menu.ts';
import { saved } from '../client/storage.ts';

/** Advice is asked for once typing has stopped for this long. */
const TYPING_PAUSE_MS = 250;

const form = byId('maker');
const fields = all<HTMLInputElement>('input', form);
const categories = all('.category', form);
const herrings = byId('herrings');
const draft = saved<string[]>('draft');
let timer: ReturnType<typeof setTimeout> | undefined;

function wordFields(card: HTMLElement): HTMLInputElement[] {
  return all<HTMLInputElement>('.word', card);
}

function sketch(): SketchRequest {
  const wordsIn = (card: HTMLElement): string[] => wordFields(card).map(({ value }) => value);
  return {
    categories: categories.map((card) => ({
      label: all<HTMLInputElement>('.label', card)[0].value,
      words: wordsIn(card),
    })),
    herrings: wordsIn(herrings),
  };
}

function onEdit(): void {
  draft.write(fields.map(({ value }) => value));
  clearTimeout(timer);
  timer = setTimeout(showAdvice, TYPING_PAUSE_MS);
}

async function showAdvice(): Promise<void> {
  const asked = sketch();
  const advice = await request<AdviceView>('puzzles/advice', asked).catch(
    (error): AdviceView => ({
      members: [],
      herrings: [],
      warnings: error instanceof Refused ? [error.message] : [],
    }),
  );
  if (JSON.stringify(asked) !== JSON.stringify(sketch())) return;
  categories.forEach((card, index) => {
    suggest(card, advice.members[index]?.map((word) => ({ word })) ?? []);
  });
  suggest(herrings, advice.herrings);
  warn(advice.warnings);
}

/** Offers words for a card's next empty field. A full card gets none. */
function suggest(card: HTMLElement, offers: { word: string; reason?: string }[]): void {
  const nextEmpty = (): HTMLInputElement | undefined => wordFields(card).find(({ value }) => !value.trim());
  const chips = offers.map(({ word, reason }) => {
    const chip = create('button', { type: 'button' }, `+ ${word} `, create('small', {}, reason ?? ''));
    chip.addEventListener('click', () => {
      const field = nextEmpty();
      if (!field) return;
      field.value = word;
      // The chip is about to go. On a phone, focus in a field would raise the keyboard.
      if (chip.matches(':focus-visible')) field.focus();
      chip.remove();
      onEdit();
    });
    return chip;
  });
  all('.chips', card)[0].replaceChildren(...(nextEmpty() ? chips : []));
}

function warn(warnings: string[]): void {
  byId('warnings').replaceChildren(...warnings.map((warning) => create('p', {}, warning)));
}

async function publish(): Promise<void> {
  try {
    const { path } = await persist<MadeView>('puzzles', {
      ...sketch(),
      title: byId<HTMLInputElement>('title').value,
    });
    const link = byId<HTMLInputElement>('made-link');
    link.value = location.origin + path;
    byId<HTMLAnchorElement>('made-play').href = path;
    byId<HTMLDialogElement>('made-dialog').showModal();
    setText('made-note', await copyField(link));
  } catch (refusal) {
    warn([(refusal as Error).message]);
  }
}

setUpMenu();
fields.forEach((field, index) => {
  field.value = draft.read()?.[index] ?? '';
});
form.addEventListener('input', onEdit);
form.addEventListener('reset', (event) => {
  if (confirm('Clear the whole puzzle?')) setTimeout(onEdit);
  else event.preventDefault();
});
onSubmit('maker', publish);
void showAdvice();
