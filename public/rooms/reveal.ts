import { wordsOf } from '../../game/board.ts';
import { faceOf } from '../../game/letter-case.ts';
import type { RoomView } from '../../server/rooms/contract.ts';
import { all, byId, create } from '../client/dom.ts';
import { showSolved } from '../client/solved.ts';

/** More names than this under one herring are counted. */
const MOST_NAMES = 5;

const LIST = new Intl.ListFormat('en-GB');

/** Fills `rooms/reveal`: the answer, how many found each group, and who bit on what. */
export function showReveal({ reveal }: RoomView, before?: RoomView): void {
  if (JSON.stringify(reveal) === JSON.stringify(before?.reveal)) return;
  byId('reveal').hidden = !reveal;
  if (!reveal) return;
  const { categories, herrings, explanations } = reveal;
  const board = { categories, herrings: herrings.map(({ word }) => word) };
  showSolved(byId('answer'), [board]);
  all('#answer .row').forEach((row, index) => {
    const { finders, words, notes = {} } = categories[index];
    row.firstElementChild?.append(create('span', { className: 'finders' }, `Found by ${finders}`));
    all('.tile', row).forEach((tile, place) => {
      if (Object.hasOwn(notes, words[place])) tile.append(create('small', {}, ` ${notes[words[place]]}`));
    });
  });

  const bites = herrings
    .filter(({ biters }) => biters.length > 0)
    .sort((a, b) => b.biters.length - a.biters.length)
    .map(({ word, biters }) =>
      create(
        'li',
        {},
        create('b', {}, create('bdi', {}, faceOf(word, wordsOf(board)))),
        ' caught ',
        ...named(biters),
      ),
    );
  byId('biters').replaceChildren(...(bites.length > 0 ? bites : [create('li', {}, 'Nobody took the bait.')]));
  byId('reasons').replaceChildren(...explanations.map((line) => create('p', {}, line)));
}

function named(names: string[]): (Node | string)[] {
  const more = names.length - MOST_NAMES;
  const told = more > 1 ? [...names.slice(0, MOST_NAMES), `${more} others`] : names;
  return LIST.formatToParts(told).map(({ type, value }) =>
    type === 'element' ? create('bdi', {}, value) : value,
  );
}
