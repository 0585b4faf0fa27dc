import { areAkin } from '../../card.ts';
import { changed, herringsIn } from '../draft.ts';
import { borrow, withHerrings } from './false-group.ts';
import type { TrapShape } from './trap-shape.ts';

/** A false group around words that are on the board already, with `seated` of them once it has borrowed what it can. */
export function latecomer(herrings: number, seated: number): TrapShape {
  return {
    name: 'latecomer',
    herrings,
    set(start, choose) {
      const { deck, words, rows, decoys, traps } = start;
      const [subjects, bait] = [[...decoys, ...rows.map(({ card }) => card)], herringsIn(start)];
      // With no herrings to bring, it is there to give a purpose to those that have none.
      const hooks = (herrings > 0 ? words : bait).filter(
        (word) => !traps.some((trap) => trap.words.includes(word)),
      );
      const links = hooks.flatMap((word) => deck.baiting(word).map((card) => ({ word, card })));
      for (const { card: decoy } of choose.lures(links)) {
        const borrowed = words.filter((word) => decoy.bars.has(word));
        if (borrowed.length > seated) continue;
        if (subjects.some((card) => areAkin(card, decoy))) continue;
        const draft = changed(start, { decoys: [...decoys, decoy] });
        const lure = borrow({ draft, decoy, borrowed }, choose, deck.ownersOf(decoy), seated);
        const trapped = lure && withHerrings(lure, choose, this.name, herrings);
        if (trapped) return trapped;
      }
      return undefined;
    },
  };
}
