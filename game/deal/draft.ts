import { GROUP_SIZE, type Trap } from '../board.ts';
import { areAkin, type Card } from '../card.ts';
import type { Deck } from '../deck.ts';
import { canPlay, type Role } from './roles.ts';

export interface Row {
  card: Card;
  words: string[];
}

/**
 * A board under construction. Each step returns a larger draft, or undefined if it would break a
 * rule of fairness, so a draft is fair at every size.
 */
export interface Draft {
  deck: Deck;
  /** The rows that are still to be found. */
  roles: readonly Role[];
  rows: Row[];
  decoys: Card[];
  traps: Trap[];
  /** Every word so far, in rows or as a herring. */
  words: string[];
  /** The roots of those words. */
  stems: number[];
}

/** Where a word goes. With no `owner` it is a herring. `seems` is the one other card that it may look part of. */
export interface Place {
  owner?: Card;
  seems?: Card;
}

export function emptyDraft(deck: Deck, roles: readonly Role[]): Draft {
  return { deck, roles, rows: [], decoys: [], traps: [], words: [], stems: [] };
}

/** A draft with some parts changed. They are named one by one, since a spread of drafts is several times slower. */
export function changed(draft: Draft, parts: Partial<Draft>): Draft {
  return {
    deck: draft.deck,
    roles: parts.roles ?? draft.roles,
    rows: parts.rows ?? draft.rows,
    decoys: parts.decoys ?? draft.decoys,
    traps: parts.traps ?? draft.traps,
    words: parts.words ?? draft.words,
    stems: parts.stems ?? draft.stems,
  };
}

export function rowOf({ rows }: Draft, card: Card): Row | undefined {
  return rows.find((row) => row.card === card);
}

export function herringsIn({ traps }: Draft): string[] {
  return traps.flatMap(({ herrings }) => herrings);
}

/** Makes a card a real category, in the first open role that it can play. One that is seated stays so. */
export function withRow(draft: Draft, card: Card): Draft | undefined {
  if (rowOf(draft, card)) return draft;
  const { roles, rows } = draft;
  const role = roles.findIndex((open) => canPlay(card, open));
  const clashes =
    role < 0 ||
    // A list of exam words may have nothing but synonyms.
    (roles.length === 1 && !card.isListed && rows.every((row) => row.card.kind === card.kind)) ||
    (card.isWordplay && rows.some((row) => row.card.isWordplay)) ||
    sharesAny(card.labelStems, draft.stems) ||
    !isStranger(draft, card);
  return clashes
    ? undefined
    : changed(draft, { roles: roles.toSpliced(role, 1), rows: [...rows, { card, words: [] }] });
}

/** Adds a category that is not on the board but will seem to be. */
export function withDecoy(draft: Draft, decoy: Card): Draft | undefined {
  return isStranger(draft, decoy) ? changed(draft, { decoys: [...draft.decoys, decoy] }) : undefined;
}

export function withWord(draft: Draft, word: string, { owner, seems }: Place): Draft | undefined {
  const stems = draft.deck.stemsOf(word);
  const claims = (card: Card): boolean => card !== owner && card !== seems && card.bars.has(word);
  const clashes =
    sharesAny(stems, draft.stems) ||
    draft.decoys.some(claims) ||
    draft.rows.some(
      ({ card, words }) =>
        claims(card) || sharesAny(stems, card.labelStems) || (card === owner && words.length === GROUP_SIZE),
    );
  if (clashes) return undefined;
  const rows = draft.rows.map((row) =>
    row.card === owner ? { card: owner, words: [...row.words, word] } : row,
  );
  return changed(draft, { rows, words: [...draft.words, word], stems: draft.stems.concat(stems) });
}

/** Adds the first `count` of the candidates that are fair. */
export function withSome(
  draft: Draft,
  candidates: Iterable<string>,
  count: number,
  place: Place,
): Draft | undefined {
  let grown = draft;
  for (const word of count > 0 ? candidates : []) {
    grown = withWord(grown, word, place) ?? grown;
    if (grown.words.length === draft.words.length + count) return grown;
  }
  return count > 0 ? undefined : draft;
}

/** Brings every row up to four words, taken in the order that `order` gives. */
export function withFullRows(start: Draft, order: (words: string[]) => Iterable<string>): Draft | undefined {
  return start.rows.reduce<Draft | undefined>(
    (draft, { card, words }) =>
      draft && withSome(draft, order(card.words), GROUP_SIZE - words.length, { owner: card }),
    start,
  );
}

export function withTrap(draft: Draft, trap: Trap): Draft {
  return changed(draft, { traps: [...draft.traps, trap] });
}

/** Whether a card has nothing to do with the words and subjects so far. */
function isStranger({ words, rows, decoys }: Draft, card: Card): boolean {
  return (
    !words.some((word) => card.bars.has(word)) &&
    !rows.some((row) => areAkin(card, row.card)) &&
    !decoys.some((decoy) => areAkin(card, decoy))
  );
}

function sharesAny(a: number[], b: number[]): boolean {
  for (const stem of a) if (b.includes(stem)) return true;
  return false;
}
