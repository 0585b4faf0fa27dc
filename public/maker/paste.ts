import { type PastedRow, rowsIn } from '../../game/make/paste.ts';
import { all } from '../client/dom.ts';
import { announceEdit, isEmpty, type Row, rows, say } from './form.ts';

/** Spreads a pasted list over the boxes. What it replaces, or has no room for, is named beside the row. */
export function setUpPasting(): void {
  for (const row of rows) {
    const note = all('.paste-note', row.card)[0];
    const take = (event: Event, text: string): void => {
      const box = event.target;
      if (!(box instanceof HTMLInputElement)) return;
      const pasted = rowsIn(text, box === row.label ? 'label' : 'word');
      if (pasted.length === 0) return;
      event.preventDefault();
      say(note, spread(pasted, rows.slice(rows.indexOf(row)), box));
    };
    row.card.addEventListener('paste', (event) => take(event, event.clipboardData?.getData('text') ?? ''));
    // A phone keyboard's own clipboard, and a drop, send no paste.
    row.card.addEventListener('beforeinput', (event) => event.cancelable && take(event, event.data ?? ''));
  }
}

function spread(pasted: PastedRow[], open: Row[], box: HTMLInputElement): string[] {
  const [replaced, left]: string[][] = [[], []];
  const isSelected = box.selectionStart === 0 && box.selectionEnd === box.value.length;
  const isFree = (field: HTMLInputElement): boolean => isEmpty(field) || (field === box && isSelected);
  const put = (text: string, field?: HTMLInputElement): void => {
    if (!field) return void left.push(text);
    if (!isFree(field)) replaced.push(field.value);
    field.value = text;
  };

  for (const [index, { label, words }] of pasted.entries()) {
    const row = open.at(index);
    // A whole row takes the row's place, and a few words take the boxes that are free.
    const boxes = row?.words.filter((field) => words.length >= row.words.length || isFree(field)) ?? [];
    if (label && (row?.label || !row || !/herring/i.test(label))) put(label, row?.label);
    for (const [place, word] of words.entries()) put(word, boxes[place]);
    if (row) announceEdit(row.card);
  }
  const gone = replaced.filter(
    (text) => !pasted.some(({ label, words }) => [label, ...words].includes(text)),
  );
  return [
    ...(gone.length > 0 ? [`The paste replaced: ${gone.join(', ')}`] : []),
    ...(left.length > 0 ? [`There was no room for: ${left.join(', ')}`] : []),
  ];
}
