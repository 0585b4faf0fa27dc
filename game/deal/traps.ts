import { HERRING_COUNT, type Trap } from '../board.ts';
import type { Card } from '../deck.ts';
import type { Chooser } from './chooser.ts';
import { type Draft, withDecoy, withRow, withSome, withWord } from './draft.ts';

/** Sets one trap, which brings half of a board's herrings; or returns undefined if it cannot. */
export type TrapSetter = (draft: Draft, choose: Chooser) => Draft | undefined;

const HERRINGS_A_TRAP = HERRING_COUNT / 2;

/** A decoy category, and the word of a real one that it borrows. */
interface Hook {
  draft: Draft;
  decoy: Card;
  word: string;
}

/**
 * A false group of four: two herrings, a word of a seated category, and a word that brings in a new
 * category. Taking it breaks two real groups, so it is never part of a second solution.
 */
export function setFullFalseGroup(start: Draft, choose: Chooser): Draft | undefined {
  for (const { draft, decoy, word } of hooksIn(start, start.rows, choose)) {
    for (const { card, word: link } of choose.partners(draft, decoy)) {
      const seated = withRow(draft, card);
      const linked = seated && withWord(seated, link, card);
      const trapped = linked && withHerrings(linked, decoy, [word, link], choose);
      if (trapped) return trapped;
    }
  }
  return undefined;
}

/** A false group that is one short: two herrings and a word of the newest category that has a hook. */
export function setShortFalseGroup(start: Draft, choose: Chooser): Draft | undefined {
  for (const { draft, decoy, word } of hooksIn(start, start.rows.toReversed(), choose)) {
    const trapped = withHerrings(draft, decoy, [word], choose);
    if (trapped) return trapped;
  }
  return undefined;
}

/** Two herrings that sit beside a real category but are a different sort of thing. */
export function setNearMisses(draft: Draft, choose: Chooser): Draft | undefined {
  for (const { card } of draft.rows.toReversed()) {
    const taken = withSome(draft, choose.words(card.near), HERRINGS_A_TRAP);
    if (taken)
      return withTrap(taken.draft, {
        type: 'near-miss',
        label: card.label,
        herrings: taken.added,
        words: [],
      });
  }
  return undefined;
}

/** The start of a group that has no end. It is the weakest trap, for data whose categories share no words. */
export function setFalseStart(start: Draft, choose: Chooser): Draft | undefined {
  for (const decoy of choose.decoys(start.deck.cards)) {
    const draft = withDecoy(start, decoy);
    const trapped = draft && withHerrings(draft, decoy, [], choose);
    if (trapped) return trapped;
  }
  return undefined;
}

/** The ways to put one more word in one of these rows that a plain, unrelated category would also claim. */
function* hooksIn(start: Draft, rows: Draft['rows'], choose: Chooser): Generator<Hook> {
  for (const { card } of rows) {
    for (const { word, card: decoy } of choose.hooks(card)) {
      const placed = isClaimed(start, word) ? undefined : withWord(start, word, card);
      const draft = placed && withDecoy(placed, decoy);
      if (draft) yield { draft, decoy, word };
    }
  }
}

function withHerrings(draft: Draft, decoy: Card, words: string[], choose: Chooser): Draft | undefined {
  const others = { ...draft, decoys: draft.decoys.filter((other) => other !== decoy) };
  const candidates = choose.typical(decoy.words).filter((word) => !isClaimed(others, word));
  const taken = withSome(draft, candidates, HERRINGS_A_TRAP);
  return (
    taken && withTrap(taken.draft, { type: 'false-group', label: decoy.label, herrings: taken.added, words })
  );
}

function withTrap(draft: Draft, trap: Trap): Draft {
  return { ...draft, traps: [...draft.traps, trap] };
}

/** Whether a word would swell a false group that is already set. */
export function isClaimed({ decoys }: Draft, word: string): boolean {
  return decoys.some(({ bars }) => bars.has(word));
}
