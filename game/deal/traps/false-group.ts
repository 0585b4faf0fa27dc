import { GROUP_SIZE } from '../../board.ts';
import type { Card } from '../../card.ts';
import { temptsBeside } from '../../category.ts';
import type { Link } from '../../deck.ts';
import type { Chooser } from '../chooser.ts';
import { type Draft, rowOf, withDecoy, withRow, withSome, withTrap, withWord } from '../draft.ts';
import type { TrapShape } from './trap-shape.ts';

/** A herring that the matrix puts beside a borrowed word is tried this many times as readily as another. */
const PULL_GAIN = 100;

/** A decoy, and the words that it has so far taken from real groups. */
interface Lure {
  draft: Draft;
  decoy: Card;
  borrowed: string[];
}

/**
 * A category that is not on the board, made of some herrings and some words of real groups. A full one
 * must break two real groups, or it would be part of a second solution. With `onlyStrong`, the matrix
 * must put every herring beside one of those words.
 */
export function falseGroup(name: string, herrings: number, real: number, onlyStrong = false): TrapShape {
  return {
    name,
    herrings,
    set(start, choose) {
      for (const first of real > 0 ? hooked(start, choose) : unhooked(start, choose, herrings)) {
        const { decoy } = first;
        const lure =
          decoy.bait.length >= herrings + real && borrow(first, choose, start.deck.ownersOf(decoy), real);
        const trapped = lure && withHerrings(lure, choose, name, herrings);
        if (lure && trapped && (!onlyStrong || isStrong(trapped, lure))) return trapped;
      }
      return undefined;
    },
  };
}

/** Takes words of real groups, by way of the links, until the decoy has `count`. */
export function borrow(lure: Lure, choose: Chooser, links: readonly Link[], count: number): Lure | undefined {
  const { draft: start, decoy, borrowed } = lure;
  if (borrowed.length === count) return lure;
  const mostFromOneRow = count > GROUP_SIZE / 2 ? 2 : 1;
  for (const { word, card: owner } of choose.owners(start, links, decoy)) {
    const lent = rowOf(start, owner)?.words.filter((other) => borrowed.includes(other)).length ?? 0;
    const seated = lent < mostFromOneRow && !borrowed.includes(word) && withRow(start, owner);
    const draft = seated && withWord(seated, word, { owner, seems: decoy });
    if (draft) return borrow({ draft, decoy, borrowed: [...borrowed, word] }, choose, links, count);
  }
  return undefined;
}

export function withHerrings(
  { draft, decoy, borrowed }: Lure,
  choose: Chooser,
  shape: string,
  count: number,
): Draft | undefined {
  const bait = decoy.bait.length > 0 ? decoy.bait : decoy.words;
  const pull = (word: string): number => (temptsBeside(decoy, word, borrowed) ? PULL_GAIN : 1);
  const taken = withSome(draft, choose.words(bait, pull), count, { seems: decoy });
  const herrings = taken?.words.slice(draft.words.length) ?? [];
  return (
    taken && withTrap(taken, { type: 'false-group', shape, label: decoy.label, herrings, words: borrowed })
  );
}

function isStrong({ words }: Draft, { draft, decoy, borrowed }: Lure): boolean {
  return words.slice(draft.words.length).every((herring) => temptsBeside(decoy, herring, borrowed));
}

function* hooked(start: Draft, choose: Chooser): Generator<Lure> {
  for (const { draft: seated, card: owner } of choose.rows(start)) {
    for (const { word, card: decoy } of choose.hooks(owner)) {
      const lured = withDecoy(seated, decoy);
      const draft = lured && withWord(lured, word, { owner, seems: decoy });
      if (draft) yield { draft, decoy, borrowed: [word] };
    }
  }
}

function* unhooked(start: Draft, choose: Chooser, herrings: number): Generator<Lure> {
  for (const decoy of choose.decoys(({ bait }) => bait.length >= herrings)) {
    const draft = withDecoy(start, decoy);
    if (draft) yield { draft, decoy, borrowed: [] };
  }
}
