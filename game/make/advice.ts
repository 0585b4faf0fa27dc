import { GROUP_COUNT } from '../board.ts';
import { areAkin, type Card } from '../card.ts';
import { isPlain } from '../category.ts';
import type { Deck } from '../deck.ts';
import { faceOf } from '../letter-case.ts';
import { type SetsOf, solve } from '../solver.ts';
import { areTwins } from '../word-forms.ts';
import { confusionsIn } from './look-alikes.ts';
import { fitCount, recognise } from './recognise.ts';
import { folded, nameOf, type Sketch, typedIn } from './sketch.ts';

export interface Advice {
  /** More members for each category. */
  members: string[][];
  herrings: { word: string; reason: string }[];
  warnings: string[];
}

/** A word's neighbours in the matrix. */
export type NeighboursOf = (word: string) => readonly { word: string; score: number }[];

/** A row of the sketch, with the known categories that it appears to be. */
interface Row {
  name: string;
  words: string[];
  known: Card[];
}

const SUGGESTIONS = 8;

/** Helps with a sketch, from nothing but its own words and the deck. */
export function advise(sketch: Sketch, deck: Deck, neighboursOf: NeighboursOf): Advice {
  const own = folded(sketch);
  const rows = own.categories.map(
    ({ label, words }, index): Row => ({
      name: nameOf(label, index),
      words,
      known: recognise(deck, label, words),
    }),
  );
  const typed = typedIn(own);
  const isNew = (word: string, index: number, all: string[]): boolean =>
    all.indexOf(word) === index && !typed.some((other) => areTwins(word, other));

  const herrings = herringsFor(rows, deck, neighboursOf);
  const fresh = new Set(herrings.map(({ word }) => word).filter(isNew));
  return {
    members: rows.map((row) => membersFor(row, neighboursOf).filter(isNew).slice(0, SUGGESTIONS)),
    herrings: herrings.filter(({ word }) => fresh.delete(word)).slice(0, SUGGESTIONS),
    warnings: [
      ...confusionsIn(sketch).map(({ text }) => text),
      ...doubleFits(rows, typed),
      ...secondSolution(rows, typed, deck),
    ],
  };
}

function membersFor({ words, known }: Row, neighboursOf: NeighboursOf): string[] {
  return [...known.flatMap((card) => card.words), ...nearestTo(words, neighboursOf)];
}

/** Words that start a false group with the sketch's own, best first; then near misses; then neighbours. */
function herringsFor(rows: Row[], deck: Deck, neighboursOf: NeighboursOf): Advice['herrings'] {
  const real = rows.flatMap(({ known }) => known);
  const words = rows.flatMap((row) => row.words);
  const isFair = ({ word }: { word: string }): boolean => !real.some(({ bars }) => bars.has(word));
  const falseGroups = [...new Set(words.flatMap(deck.holding))]
    .filter((decoy) => isPlain(decoy.kind) && !real.some((card) => areAkin(card, decoy)))
    .map((decoy) => ({ decoy, hooks: words.filter((word) => decoy.words.includes(word)) }))
    .filter(({ hooks }) => rows.every((row) => hooks.filter((hook) => row.words.includes(hook)).length < 2))
    .sort((a, b) => b.hooks.length - a.hooks.length)
    .flatMap(({ decoy, hooks }) =>
      decoy.words
        .filter((word) => !hooks.includes(word))
        .slice(0, 2)
        .map((word) => ({ word, reason: `${decoy.label}, with ${hooks.join(' and ')}` })),
    );
  const misses = rows.flatMap(({ name, known }) =>
    known.flatMap(({ near }) => near).map((word) => ({ word, reason: `Near ${name}` })),
  );
  const neighbours = words.flatMap((own) =>
    neighboursOf(own)
      .filter(isFair)
      .slice(0, 1)
      .map(({ word }) => ({ word, reason: `Near ${own}` })),
  );
  return [...falseGroups, ...misses, ...neighbours].filter(isFair);
}

function nearestTo(words: string[], neighboursOf: NeighboursOf): string[] {
  const totals = new Map<string, number>();
  for (const { word, score } of words.flatMap(neighboursOf))
    totals.set(word, (totals.get(word) ?? 0) + score);
  return [...totals].sort((a, b) => b[1] - a[1]).map(([word]) => word);
}

function doubleFits(rows: Row[], typed: string[]): string[] {
  return rows.flatMap(({ name, words, known }) =>
    typed
      .filter((word) => !words.includes(word) && known.some((card) => fitCount(card, [word]) > 0))
      .map((word) => `${faceOf(word, typed)} also fits ${name}.`),
  );
}

function secondSolution(rows: Row[], typed: string[], deck: Deck): string[] {
  const setsOf: SetsOf = (word) => [
    ...deck.fitting(word),
    ...rows.flatMap(({ words }, index) => (words.includes(word) ? { id: deck.size + index } : [])),
  ];
  const isMeant = (group: string[]): boolean =>
    rows.some(({ words }) => group.every((word) => words.includes(word)));
  const other = solve([...new Set(typed)], setsOf, GROUP_COUNT).find((groups) => !groups.every(isMeant));
  const stray = other?.find((group) => !isMeant(group));
  const card =
    stray && deck.fitting(stray[0]).find((set) => stray.every((word) => deck.fitting(word).includes(set)));
  return card
    ? [`There is a second solution: ${stray.map((word) => faceOf(word)).join(', ')} make “${card.label}”.`]
    : [];
}
