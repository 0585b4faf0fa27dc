import type { GameView } from '../../server/contract.ts';
import { setText } from '../client/dom.ts';
import { savedMap } from '../client/storage.ts';
import {
  type Arrangement,
  BOXES,
  clear,
  firstEmptyBox,
  homeOf,
  placeOf,
  ROW_LENGTH,
  ROWS,
  reconcile,
  rowOf,
  settledSets,
  shuffle,
  swap,
  wordAt,
  wordsInRow,
} from './arrangement.ts';
import { showDefinition } from './definitions.ts';
import { enableDragging } from './drag.ts';
import { enableKeys } from './keys.ts';
import { blankBoard, describePlace, paintBoard, type Scene, slots } from './paint.ts';

/** The rows and the pond. Drags, taps and keys all end in the same `move`. */
export interface Board {
  show(view: GameView): void;
  /** The words in each row, top to bottom. */
  rows(): string[][];
  /** The rows that are full and not yet locked. */
  readyRows(): number[];
  shuffle(): void;
  clear(): void;
}

/** Arrangements are kept for this many games, so that several tabs can each have one. */
const KEPT_GAMES = 20;

export function createBoard(onChange: () => void): Board {
  const arrangements = savedMap<Arrangement>('arrangements', KEPT_GAMES);
  let scene: Scene | undefined;

  const update = (change: Partial<Scene>, narration = ''): void => {
    if (!scene) return;
    scene = { ...scene, selected: undefined, ...change };
    arrangements.set(scene.view.id, scene.arrangement);
    paintBoard(scene);
    setText('narration', narration);
    onChange();
  };
  const wordIn = (place: number): string | null => (scene ? wordAt(scene.arrangement, place) : null);
  const isFixed = (place: number): boolean => scene?.fixed.includes(wordIn(place) ?? '') ?? true;

  const move = (from: number, to: number): void => {
    if (!scene || isFixed(from) || isFixed(to)) return;
    const arrangement = swap(scene.arrangement, from, to);
    const moved = [wordIn(from), wordIn(to)].filter((word) => word !== null);
    update(
      { arrangement },
      moved.map((word) => `${word} to ${describePlace(placeOf(arrangement, word))}.`).join(' '),
    );
  };
  const landing = (from: number, over: number): number | undefined => {
    if (!scene || over === from) return undefined;
    if (over >= BOXES) return from < BOXES ? homeOf(scene.arrangement, wordIn(from) ?? '') : undefined;
    // A tile dropped on a pin takes the row's first free box.
    return isFixed(over) ? firstEmptyBox(scene.arrangement, rowOf(over)) : over;
  };
  const tap = (place: number): void => {
    const first = scene?.selected;
    const isPair =
      first !== undefined && (first < BOXES || place < BOXES) && (wordIn(first) ?? wordIn(place)) !== null;
    if (scene?.view.solution) showDefinition(scene.view, wordIn(place) ?? undefined);
    else if (first === place) update({}, 'Put down.');
    else if (isPair && !isFixed(place)) move(first, place);
    else if (!isFixed(place) && (place < BOXES || wordIn(place) !== null)) {
      update(
        { selected: place },
        wordIn(place) === null ? 'Now choose a word.' : `${wordIn(place)} picked up. Now choose a place.`,
      );
    }
  };

  slots.forEach((slot, place) => {
    slot.addEventListener('click', () => tap(place));
  });
  const cancelDrag = enableDragging({ landing, drop: move });
  enableKeys({
    sendToRow(place, row) {
      const box = scene && firstEmptyBox(scene.arrangement, row);
      if (box === undefined) setText('narration', `Row ${row + 1} is full.`);
      else if (wordIn(place) !== null) move(place, box);
    },
    sendBack(place) {
      const home = wordIn(place) === null ? undefined : landing(place, BOXES);
      if (home !== undefined) move(place, home);
    },
    cancel() {
      cancelDrag();
      update({});
    },
  });

  const rows = (): string[][] => ROWS.map((row) => (scene ? wordsInRow(scene.arrangement, row) : []));
  return {
    show(view) {
      cancelDrag();
      if (view.status === 'paused' || view.id !== scene?.view.id) blankBoard();
      const kept = view.id === scene?.view.id ? scene.arrangement : arrangements.get(view.id);
      scene =
        view.status === 'paused'
          ? undefined
          : { view, arrangement: reconcile(view, kept), fixed: settledSets(view).flat() };
      update({});
    },
    rows,
    readyRows: () =>
      ROWS.filter(
        (row) =>
          rows()[row].length === ROW_LENGTH && !rows()[row].every((word) => scene?.fixed.includes(word)),
      ),
    shuffle: () =>
      update(scene ? { arrangement: shuffle(scene.arrangement, Math.random) } : {}, 'The pond is shuffled.'),
    clear: () =>
      update(scene ? { arrangement: clear(scene.arrangement, scene.fixed) } : {}, 'The rows are cleared.'),
  };
}
