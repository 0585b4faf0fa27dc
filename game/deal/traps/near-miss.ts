import type { Card } from '../../card.ts';
import { temptsBeside } from '../../category.ts';
import { type Draft, rowOf, withSome, withTrap, withWord } from '../draft.ts';
import type { TrapShape } from './trap-shape.ts';

/** Herrings that sit beside a real group but are not of it: drummer beside tuba, bugle, flute and oboe. */
export function nearMiss(count: 1 | 2): TrapShape {
  return {
    name: 'near-miss',
    herrings: count,
    set(start, choose) {
      for (const seat of choose.rows(start)) {
        const { label, near } = seat.card;
        if (near.length < count || start.traps.some((trap) => trap.label === label)) continue;
        let { draft } = seat;
        const herrings: string[] = [];
        for (const word of choose.words(near)) {
          const grown = withMiss(draft, seat.card, word);
          if (!grown) continue;
          draft = grown;
          if (herrings.push(word) === count)
            return withTrap(draft, { type: 'near-miss', shape: this.name, label, herrings, words: [] });
        }
      }
      return undefined;
    },
  };
}

/** A miss that is near some members only (brush, to a comb that has teeth) needs one of them on the board. */
function withMiss(start: Draft, owner: Card, word: string): Draft | undefined {
  const draft = temptsBeside(owner, word, rowOf(start, owner)?.words ?? [])
    ? start
    : withSome(
        start,
        owner.words.filter((member) => temptsBeside(owner, word, [member])),
        1,
        { owner },
      );
  return draft && withWord(draft, word, {});
}
