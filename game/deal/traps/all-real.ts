import { GROUP_SIZE } from '../../board.ts';
import { withTrap } from '../draft.ts';
import { borrow } from './false-group.ts';
import type { TrapShape } from './trap-shape.ts';

/**
 * A false group of real words only, so that the obvious four hold no herring. As its decoy gives no
 * herring that might fit a row, it may be much nearer to the rows than other decoys can be.
 */
export const allReal: TrapShape = {
  name: 'all-real',
  herrings: 0,
  set(start, choose) {
    for (const decoy of choose.decoys(
      ({ bait, bars }) => bait.length >= GROUP_SIZE && !start.words.some((word) => bars.has(word)),
    )) {
      const links = decoy.bait.flatMap((word) =>
        start.deck.holding(word).flatMap((card) => (card === decoy ? [] : { word, card })),
      );
      const lure = borrow({ draft: start, decoy, borrowed: [] }, choose, links, GROUP_SIZE);
      if (!lure) continue;
      const draft = { ...lure.draft, decoys: [...start.decoys, decoy] };
      return withTrap(draft, {
        type: 'false-group',
        shape: this.name,
        label: decoy.label,
        herrings: [],
        words: lure.borrowed,
      });
    }
    return undefined;
  },
};
