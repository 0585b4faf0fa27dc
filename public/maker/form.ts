import type { PuzzleRequest } from '../../server/maker/contract.ts';
import { all, byId, create } from '../client/dom.ts';

/** A category's boxes, or the herrings', which have no label. */
export interface Row {
  card: HTMLElement;
  label?: HTMLInputElement;
  words: HTMLInputElement[];
}

export const form = byId<HTMLFormElement>('maker');

/** In the order that a draft stores them. */
export const fields = all<HTMLInputElement>('input', form);

export const rows = all('fieldset', form).map(
  (card): Row => ({
    card,
    label: all<HTMLInputElement>('.label', card).at(0),
    words: all<HTMLInputElement>('.word', card),
  }),
);

export function isEmpty({ value }: HTMLInputElement): boolean {
  return !value.trim();
}

/** The puzzle as it stands, or as `textOf` reads its boxes. */
export function typed(textOf = ({ value }: HTMLInputElement): string => value): PuzzleRequest {
  return {
    title: fields[0].value,
    categories: rows.flatMap(({ label, words }) =>
      label ? { label: textOf(label), words: words.map(textOf) } : [],
    ),
    herrings: rows[rows.length - 1].words.map(textOf),
    // Polish beside polish gets a warning, and is then the maker's choice.
    matchCase: true,
  };
}

/** A puzzle's text for each of `fields`. */
export function textsOf({ title = '', categories, herrings }: PuzzleRequest): string[] {
  return [title, ...categories.flatMap(({ label, words }) => [label, ...words]), ...herrings];
}

/** Tells the page of a change that was not typed. */
export function announceEdit(at: HTMLElement = form): void {
  at.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Lines that are already shown are left alone, so that a screen reader does not repeat them at each key. */
export function say(place: HTMLElement, lines: string[]): void {
  const shown = [...place.children].map(({ textContent }) => textContent);
  if (shown.join('\n') !== lines.join('\n'))
    place.replaceChildren(...lines.map((line) => create('p', {}, line)));
}
