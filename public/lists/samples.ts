import type { SamplesView } from '../../server/lists/contract.ts';
import { all, byId, create } from '../client/dom.ts';
import { fitText } from '../client/fit.ts';

/** Shows boards solved, as a player sees them at the end. */
export function showSamples({ boards }: SamplesView): void {
  const samples = boards.map(({ categories, herrings, listed }) => {
    const tile = (word: string): HTMLElement => {
      const text = create('span', { className: listed.includes(word) ? 'yours' : '', dir: 'auto' }, word);
      return create('li', { className: 'slot filled' }, create('span', { className: 'tile' }, text));
    };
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
      ...categories.map(({ label, words }, index) =>
        row(`row locked labelled row-${index + 1}`, label, words),
      ),
      row('pond', 'Red herrings', herrings),
    );
  });
  byId('samples').replaceChildren(...samples);
  all('#samples .tile > span').forEach(fitText);
}
