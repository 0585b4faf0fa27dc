import type { Chooser } from '../chooser.ts';
import type { Draft } from '../draft.ts';

/** One way to mislead. A board has as many as it takes to bring four herrings. */
export interface TrapShape {
  name: string;
  /** The most that it brings. */
  herrings: number;
  /** Sets the trap, seating rows if it needs them; or returns undefined if it cannot. */
  set(draft: Draft, choose: Chooser): Draft | undefined;
}
