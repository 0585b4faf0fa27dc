import { withRow, withTrap, withWord } from '../draft.ts';
import type { TrapShape } from './trap-shape.ts';

/** Five words fit one group, and another settles it: five fish, but "Parts of a shoe" has only four with SOLE. */
export const overlap: TrapShape = {
  name: 'overlap',
  herrings: 0,
  set(start, choose) {
    for (const { draft: one, card: owner } of choose.rows(start)) {
      // The crowded group is one that could be a decoy, so that all five are plain to see.
      for (const { word, card: crowded } of choose.owners(one, one.deck.decoysOf(owner))) {
        const both = withRow(one, crowded);
        const draft = both && withWord(both, word, { owner, seems: crowded });
        if (draft)
          return withTrap(draft, {
            type: 'overlap',
            shape: this.name,
            label: crowded.label,
            herrings: [],
            words: [word],
          });
      }
    }
    return undefined;
  },
};
