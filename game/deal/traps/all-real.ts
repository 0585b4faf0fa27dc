import { GROUP_SIZE } from '../../board.ts';
import { remembering } from '../../collections.ts';
import { withTrap } from '../draft.ts';
import type { Role } from '../roles.ts';
import { borrow } from './false-group.ts';
import type { TrapShape } from './trap-shape.ts';

/** Three groups that all share words with one decoy are so rare that little else can be asked of them. */
const loosened = remembering((role: Role): Role => ({ ...role, mined: false, wit: role.wit - 1 }));

/**
 * A false group of real words only, so that the obvious four hold no herring. As its decoy gives no
 * herring that might fit a row, it may be much nearer to the rows than other decoys can be.
 */
export const allReal: TrapShape = {
  name: 'all-real',
  herrings: 0,
  set(cast, choose) {
    const start = { ...cast, roles: cast.roles.map(loosened) };
    for (const decoy of choose.decoys(
      ({ bait, bars }) => bait.length >= GROUP_SIZE && !start.words.some((word) => bars.has(word)),
    )) {
      const lure = borrow(
        { draft: start, decoy, borrowed: [] },
        choose,
        start.deck.holdersOf(decoy),
        GROUP_SIZE,
      );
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
