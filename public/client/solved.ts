import { type Typed, wordsOf } from '../../game/board.ts';
import { keepsCase } from '../../game/letter-case.ts';
import { all, create } from './dom.ts';
import { fitText } from './fit.ts';

/** A tile to look at and not to move, lettered as it is among `tiles`. */
export function stillTile(word: string, tiles: string[], isListed = false): HTMLElement {
  const text = create('span', { dir: 'auto', translate: false }, word);
  text.classList.toggle('yours', isListed);
  text.classList.toggle('cased', keepsCase(word, tiles));
  return create('li', { className: 'slot filled' }, create('span', { className: 'tile' }, text));
}

/** Shows boards solved, as a player sees them at the end. The `listed` words are underlined. */
export function showSolved(place: HTMLElement, boards: (Typed & { listed?: string[] })[]): void {
  const samples = boards.map((board) => {
    const tile = (word: string): HTMLElement => stillTile(word, wordsOf(board), board.listed?.includes(word));
    const row = (className: string, label: string, words: string[]): HTMLElement =>
      create(
        'div',
        { className },
        create('p', { className: 'caption', dir: 'auto' }, label),
        create('ul', { className: 'slots' }, ...words.map(tile)),
      );
    return create(
      'div',
      { className: 'sample' },
      ...board.categories.map(({ label, words }, index) =>
        row(`row locked labelled row-${index + 1}`, label, words),
      ),
      row('pond', 'Red herrings', board.herrings),
    );
  });
  place.replaceChildren(...samples);
  all('.tile > span', place).forEach(fitText);
}
