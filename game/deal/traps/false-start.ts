import { withDecoy } from '../draft.ts';
import { withHerrings } from './false-group.ts';
import type { TrapShape } from './trap-shape.ts';

/** Two herrings that begin a group with no end. It is the weakest trap, for data whose categories share no words. */
export const falseStart: TrapShape = {
  name: 'false-start',
  herrings: 2,
  set(start, choose) {
    for (const decoy of choose.decoys(() => true)) {
      const draft = withDecoy(start, decoy);
      const trapped = draft && withHerrings({ draft, decoy, borrowed: [] }, choose, this.name, this.herrings);
      if (trapped) return trapped;
    }
    return undefined;
  },
};
