import { confusionsIn } from '../../game/make/look-alikes.ts';
import { all, byId } from '../client/dom.ts';
import { fields, rows, say, typed } from './form.ts';

/** Enough of a long text to know it by. */
const QUOTED_LENGTH = 16;

/** Says, beside each row, what is too long or could be mixed up. A box has no `maxlength`, which would cut a paste. */
export function showFaults(): void {
  for (const field of fields) {
    field.setCustomValidity(lengthFault(field));
    field.ariaInvalid = String(field.validity.customError);
  }
  const tooLongIn = (boxes: HTMLInputElement[]): string[] => boxes.map(lengthFault).filter(Boolean);
  const confusions = confusionsIn(typed(({ value }) => value.trim()));
  const rowOf = (word: string): unknown =>
    rows.findLast(({ words }) => words.some(({ value }) => value.trim() === word));

  say(byId('title-faults'), tooLongIn(fields.slice(0, 1)));
  for (const row of rows) {
    say(all('.faults', row.card)[0], [
      ...tooLongIn(all('input', row.card)),
      ...confusions.filter(({ word }) => rowOf(word) === row).map(({ text }) => text),
    ]);
  }
}

export function tooLong(): HTMLInputElement | undefined {
  return fields.find(lengthFault);
}

function lengthFault({ value, dataset }: HTMLInputElement): string {
  const text = value.trim();
  if (text.length <= Number(dataset.longest)) return '';
  const start = [...text].slice(0, QUOTED_LENGTH).join('');
  return `“${start}…” has ${text.length} characters, and ${dataset.longest} fit.`;
}
