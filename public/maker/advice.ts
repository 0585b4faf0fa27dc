import { confusionsIn } from '../../game/make/look-alikes.ts';
import type { AdviceView } from '../../server/maker/contract.ts';
import { Refused, request } from '../client/api.ts';
import { all, byId, create } from '../client/dom.ts';
import { tooLong } from './faults.ts';
import { announceEdit, isEmpty, type Row, rows, say, typed } from './form.ts';

/** Advice is asked for once typing has stopped for this long. */
const TYPING_PAUSE_MS = 250;

const NONE: AdviceView = { members: [], herrings: [], warnings: [] };

let timer: ReturnType<typeof setTimeout> | undefined;
let latest = 0;

export function adviseSoon(): void {
  clearTimeout(timer);
  latest++;
  timer = setTimeout(advise, TYPING_PAUSE_MS);
}

async function advise(): Promise<void> {
  const [turn, sketch] = [latest, typed(({ value }) => value.trim())];
  const advice = tooLong()
    ? NONE
    : await request<AdviceView>('puzzles/advice', sketch).catch((error) => ({
        ...NONE,
        warnings: error instanceof Refused ? [error.message] : [],
      }));
  if (turn !== latest) return;
  rows.forEach((row, index) => {
    suggest(row, row.label ? (advice.members[index] ?? []).map((word) => ({ word })) : advice.herrings);
  });
  const saidBesideRows = confusionsIn(sketch).map(({ text }) => text);
  say(
    byId('warnings'),
    advice.warnings.filter((warning) => !saidBesideRows.includes(warning)),
  );
}

/** Offers words for a row's next empty box. A full row gets none. */
function suggest({ card, words }: Row, offers: { word: string; reason?: string }[]): void {
  const chips = offers.map(({ word, reason }) => {
    const chip = create('button', { type: 'button' }, `+ ${word} `, create('small', {}, reason ?? ''));
    chip.addEventListener('click', () => {
      const field = words.find(isEmpty);
      if (!field) return;
      field.value = word;
      // The chip is about to go. On a phone, focus in a field would raise the keyboard.
      if (chip.matches(':focus-visible')) field.focus();
      chip.remove();
      announceEdit(field);
    });
    return chip;
  });
  all('.chips', card)[0].replaceChildren(...(words.some(isEmpty) ? chips : []));
}
