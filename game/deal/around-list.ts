import type { Band } from '../band.ts';
import { HERRING_COUNT } from '../board.ts';
import type { Card } from '../card.ts';
import { PLAIN_SPOT } from '../category.ts';
import type { DeckList } from '../deck.ts';
import { inWeightedOrder, type Random, shuffled } from '../random.ts';
import type { Chooser } from './chooser.ts';
import { changed, type Draft, rowOf, withFullRows, withRow, withTrap, withWord } from './draft.ts';
import type { Seen } from './history.ts';
import { suitsBand } from './recipes.ts';
import type { TrapShape } from './traps/trap-shape.ts';
import { wantedFirst } from './wanted.ts';

/** Where the rows bring fewer of the list's words than this, herrings make up the number. */
const FEWEST_LISTED = 4;

/** A word with no group is dealt once it is among this many most wanted, so that it keeps pace with the rest. */
const DUE = 5;
const MOST_DUE = 2;

/** A row takes up to this many listed words at the start, which leaves a place for a trap's bait. */
const MOST_IN_A_ROW = 3;

/** How far down the wanted words a search for rows goes. */
const MOST_TRIED = 60;

/** Each word is passed over this often, so that one which spoils every board cannot hold up the list. */
const PASSED_OVER = 0.08;

/** How readily each band takes a group that is not plain to see, beside one that is and has as much wit. */
const LATERAL: Record<Band, number> = { gentle: 0.2, medium: 0.6, tough: 4 };

/** A group that the player has had before is this much less likely, and each further listed word makes it more. */
const SEEN_LOSS = 0.1;
const WORD_GAIN = 2;

/** The opening of a board around a list: it seats the words that the player most needs, in rows or as strays. */
export function aroundList(list: DeckList, band: Band, history: readonly Seen[], random: Random): TrapShape {
  const isGrouped = (word: string): boolean => list.holding(word).some((card) => suitsBand(card, band));
  const wanted = wantedFirst([...list.words], isGrouped, history, random);
  const ranks = new Map(wanted.map((word, rank) => [word, rank]));
  const seen = new Set(history.flatMap(({ labels }) => labels));
  const listedIn = ({ words }: Card): string[] =>
    words.filter((word) => ranks.has(word)).sort((a, b) => Number(ranks.get(a)) - Number(ranks.get(b)));
  const weightOf = (card: Card): number =>
    card.weight *
    (card.spot > PLAIN_SPOT ? LATERAL[band] : 1) *
    (seen.has(card.label) ? SEEN_LOSS : 1) *
    // Letters bring many listed words together, but meanings come first.
    (card.isWordplay ? 1 : WORD_GAIN ** Math.min(MOST_IN_A_ROW, listedIn(card).length));

  const withRowFor = (start: Draft, word: string, choose: Chooser): Draft | undefined => {
    for (const owner of inWeightedOrder(list.holding(word).filter(choose.isFresh), weightOf, random)) {
      const seated = !rowOf(start, owner) && withRow(start, owner);
      const draft = seated && withWord(seated, word, { owner });
      if (!draft || !withFullRows(draft, (words) => words)) continue;
      return listedIn(owner).reduce((grown, other) => {
        const hasRoom = grown.words.length - start.words.length < MOST_IN_A_ROW;
        return (hasRoom && withWord(grown, other, { owner })) || grown;
      }, draft);
    }
    return undefined;
  };

  const [grouped, lone] = [wanted.filter(isGrouped), wanted.filter((word) => !isGrouped(word))];
  const due = lone.filter((word) => Number(ranks.get(word)) < DUE).slice(0, MOST_DUE);
  // The less wanted words make up the number, since the others are still to be met in a group.
  const half = wanted.length >> 1;
  const spare = [...shuffled(wanted.slice(half), random), ...wanted.slice(0, half)].slice(0, MOST_TRIED);

  return {
    name: 'stray',
    herrings: HERRING_COUNT,
    set(start, choose) {
      const some = (words: string[]): string[] => words.filter(() => random() >= PASSED_OVER);
      let draft = some(due).reduce(withStray, start);
      for (const word of some(grouped.slice(0, MOST_TRIED)))
        if (draft.roles.length > 0) draft = withRowFor(draft, word, choose) ?? draft;
      for (const word of some(spare)) if (draft.words.length < FEWEST_LISTED) draft = withStray(draft, word);
      return draft;
    },
  };
}

/** All of a board's strays are one trap. A word that would be unfair is left off. */
function withStray(start: Draft, word: string): Draft {
  const draft = withWord(start, word, {});
  if (!draft) return start;
  const herrings = [...(start.traps[0]?.herrings ?? []), word];
  return withTrap(changed(draft, { traps: [] }), {
    type: 'stray',
    shape: 'stray',
    label: '',
    herrings,
    words: [],
  });
}
