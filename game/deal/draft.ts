import type { Trap } from '../board.ts';
import { isWordplay } from '../category.ts';
import type { Card, Deck } from '../deck.ts';
import { areAkin } from '../links.ts';

/**
 * A board under construction. Each step returns a larger draft, or undefined if it would break a
 * rule of fairness, so a draft is fair at every size.
 */
export interface Draft {
  deck: Deck;
  rows: { card: Card; words: string[] }[];
  decoys: Card[];
  traps: Trap[];
  /** Every word so far, in rows or as a herring. */
  words: string[];
  /** The roots of those words. */
  stems: string[];
}

export function emptyDraft(deck: Deck): Draft {
  return { deck, rows: [], decoys: [], traps: [], words: [], stems: [] };
}

/** Adds a real category, as yet with no words. */
export function withRow(draft: Draft, card: Card): Draft | undefined {
  const cards = draft.rows.map((row) => row.card);
  const clashes =
    (isWordplay(card.kind) && cards.some(({ kind }) => isWordplay(kind))) ||
    draft.words.some((word) => card.bars.has(word)) ||
    sharesAny(card.labelStems, draft.stems) ||
    [...cards, ...draft.decoys].some((other) => areAkin(card, other));
  return clashes ? undefined : { ...draft, rows: [...draft.rows, { card, words: [] }] };
}

/** Adds a category that is not on the board but will seem to be. */
export function withDecoy(draft: Draft, decoy: Card): Draft | undefined {
  const clashes = [...draft.rows.map(({ card }) => card), ...draft.decoys].some((other) =>
    areAkin(decoy, other),
  );
  return clashes ? undefined : { ...draft, decoys: [...draft.decoys, decoy] };
}

/** Adds a word to the row of `owner`, or as a herring if there is none. */
export function withWord(draft: Draft, word: string, owner?: Card): Draft | undefined {
  const stems = draft.deck.stemsOf(word);
  const clashes =
    draft.rows.some(
      ({ card }) => (card !== owner && card.bars.has(word)) || sharesAny(stems, card.labelStems),
    ) || sharesAny(stems, draft.stems);
  if (clashes) return undefined;
  const rows = draft.rows.map((row) => (row.card === owner ? { ...row, words: [word, ...row.words] } : row));
  return { ...draft, rows, words: [...draft.words, word], stems: draft.stems.concat(stems) };
}

/** Adds the first `count` of the candidates that are fair, and returns them with the draft. */
export function withSome(
  draft: Draft,
  candidates: Iterable<string>,
  count: number,
  owner?: Card,
): { draft: Draft; added: string[] } | undefined {
  let grown = draft;
  for (const word of candidates) {
    if (grown.words.length === draft.words.length + count) break;
    grown = withWord(grown, word, owner) ?? grown;
  }
  const added = grown.words.slice(draft.words.length);
  return added.length === count ? { draft: grown, added } : undefined;
}

function sharesAny(a: string[], b: string[]): boolean {
  return a.some((stem) => b.includes(stem));
}
