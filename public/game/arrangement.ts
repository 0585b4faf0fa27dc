import type { GameView } from '../../server/contract.ts';

export const ROW_LENGTH = 4;
export const ROWS = [0, 1, 2];

/** Places are numbered in reading order: the boxes of the rows first, then the pond. */
export const BOXES = ROWS.length * ROW_LENGTH;

/** Where the player has put the words. The server knows nothing of it. */
export interface Arrangement {
  boxes: (string | null)[];
  /** Every word, in the place that it keeps in the pond even while it is in a box. */
  pond: string[];
}

export function wordAt({ boxes, pond }: Arrangement, place: number): string | null {
  if (place < BOXES) return boxes[place];
  const word = pond[place - BOXES];
  return word === undefined || boxes.includes(word) ? null : word;
}

export function placeOf(arrangement: Arrangement, word: string): number {
  return arrangement.boxes.includes(word) ? arrangement.boxes.indexOf(word) : homeOf(arrangement, word);
}

export function homeOf({ pond }: Arrangement, word: string): number {
  return BOXES + pond.indexOf(word);
}

export function rowOf(place: number): number {
  return Math.floor(place / ROW_LENGTH);
}

export function wordsInRow({ boxes }: Arrangement, row: number): string[] {
  return boxes.filter((word, place): word is string => word !== null && rowOf(place) === row);
}

export function firstEmptyBox({ boxes }: Arrangement, row: number): number | undefined {
  const place = boxes.findIndex((word, box) => word === null && rowOf(box) === row);
  return place < 0 ? undefined : place;
}

/** Exchanges what is in two places. A word that goes to the pond goes to its own place there. */
export function swap(arrangement: Arrangement, a: number, b: number): Arrangement {
  const boxes = arrangement.boxes.map((word, place) => {
    if (place === a) return wordAt(arrangement, b);
    return place === b ? wordAt(arrangement, a) : word;
  });
  return { ...arrangement, boxes };
}

export function clear(arrangement: Arrangement, fixed: readonly string[]): Arrangement {
  return {
    ...arrangement,
    boxes: arrangement.boxes.map((word) => (word !== null && fixed.includes(word) ? word : null)),
  };
}

export function shuffle(arrangement: Arrangement, random: () => number): Arrangement {
  const drawn = arrangement.pond.map((word) => ({ word, lot: random() }));
  return { ...arrangement, pond: drawn.sort((a, b) => a.lot - b.lot).map(({ word }) => word) };
}

/** The words that the game has settled, a set to a row: solved groups, then pins or the rest of the solution. */
export function settledSets({ solved, hints, solution }: GameView): string[][] {
  const unsolved = solution?.categories.filter(
    ({ words }) => !solved.some((group) => group.words.includes(words[0])),
  );
  return [...solved, ...(unsolved ?? [])].map(({ words }) => words).concat(hints.map(({ pin }) => [pin]));
}

/** Makes an arrangement agree with the game, moving as little as it can. A saved one that does not fit is dropped. */
export function reconcile(view: GameView, saved?: Arrangement): Arrangement {
  let arrangement = fits(view, saved) ? saved : { boxes: Array(BOXES).fill(null), pond: view.words };
  const sets = settledSets(view);
  const claims = sets
    .flatMap((set) =>
      ROWS.map((row) => ({
        set,
        row,
        held: wordsInRow(arrangement, row).filter((word) => set.includes(word)),
      })),
    )
    .sort((a, b) => b.held.length - a.held.length);

  const [seated, taken] = [new Set<string[]>(), new Set<number>()];
  for (const { set, row } of claims) {
    if (seated.has(set) || taken.has(row)) continue;
    seated.add(set);
    taken.add(row);
    for (const word of set) arrangement = seat(arrangement, word, row, set);
  }
  return arrangement;
}

function seat(arrangement: Arrangement, word: string, row: number, set: string[]): Arrangement {
  const from = placeOf(arrangement, word);
  if (rowOf(from) === row) return arrangement;
  const stranger = arrangement.boxes.findIndex(
    (other, place) => rowOf(place) === row && !set.includes(other ?? ''),
  );
  return swap(arrangement, from, firstEmptyBox(arrangement, row) ?? stranger);
}

function fits({ words }: GameView, saved?: Arrangement): saved is Arrangement {
  if (!Array.isArray(saved?.boxes) || !Array.isArray(saved.pond)) return false;
  const boxed = saved.boxes.filter((word) => word !== null);
  return (
    saved.boxes.length === BOXES &&
    saved.pond.length === words.length &&
    words.every((word) => saved.pond.includes(word)) &&
    boxed.every((word, index) => words.includes(word) && boxed.indexOf(word) === index)
  );
}
