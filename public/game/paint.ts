import { keepsCase } from '../../game/letter-case.ts';
import type { GameView } from '../../server/contract.ts';
import { all, byId, create, setText } from '../client/dom.ts';
import { fitLabel, fitText } from '../client/fit.ts';
import { type Arrangement, BOXES, ROW_LENGTH, rowOf, wordAt, wordsInRow } from './arrangement.ts';
import { slide } from './motion.ts';

/** All that the board shows. */
export interface Scene {
  view: GameView;
  arrangement: Arrangement;
  /** Words that cannot be moved. */
  fixed: string[];
  /** The place that was tapped first, if a second tap is awaited. */
  selected?: number;
}

export const slots = all<HTMLButtonElement>('#board .slot');
export const rows = all('#board .row');

const VERDICTS = { 'one-away': 'One away', wrong: 'Not a group', correct: '' };

export function tileAt(place: number): HTMLElement {
  return slots[place].firstElementChild as HTMLElement;
}

export function describePlace(place: number): string {
  return place < BOXES ? `row ${rowOf(place) + 1}, box ${(place % ROW_LENGTH) + 1}` : 'the pond';
}

export function paintBoard(scene: Scene): void {
  const shown = slots.map((_, place) => ({
    word: tileAt(place).firstElementChild?.textContent,
    box: tileAt(place).getBoundingClientRect(),
  }));
  slots.forEach((_, place) => {
    const word = wordAt(scene.arrangement, place);
    paintSlot(scene, place, word);
    const before = word !== null && word !== shown[place].word && shown.find((tile) => tile.word === word);
    if (before) slide(tileAt(place), before.box);
  });
  rows.forEach((_, row) => {
    paintRow(scene, row);
  });
  const isFull = scene.arrangement.boxes.every(Boolean);
  setText(
    'pond-caption',
    isFull ? 'These four are your red herrings' : 'Leave the four red herrings in the pond',
  );
}

function paintSlot({ view, fixed, selected }: Scene, place: number, word: string | null): void {
  const [slot, [text, below]] = [slots[place], all(':scope > *', tileAt(place))];
  const note = noteOn(view, word);
  const isFixed = word !== null && fixed.includes(word);
  const isPinned = view.hints.some(({ pin }) => pin === word);
  const isListed = word !== null && (view.solution?.listed.includes(word) ?? false);
  // An empty place in the pond is a target only for a word that is on its way back.
  const isIdle =
    (isFixed && !view.solution) || (word === null && place >= BOXES && (selected ?? BOXES) >= BOXES);

  slot.classList.toggle('filled', word !== null);
  slot.classList.toggle('movable', word !== null && !isFixed);
  slot.classList.toggle('pinned', isPinned);
  slot.classList.toggle('listed', isListed);
  slot.tabIndex = isIdle && !isPinned ? -1 : 0;
  slot.setAttribute('aria-disabled', String(isIdle));
  slot.setAttribute('aria-pressed', String(place === selected));
  slot.setAttribute(
    'aria-label',
    `${word ?? 'Empty'},${note && ` ${note},`} ${describePlace(place)}${isPinned ? ', pinned' : ''}${isListed ? ', from the list' : ''}`,
  );
  text.classList.toggle('cased', keepsCase(word ?? '', view.words));
  if (text.textContent === (word ?? '') && below.textContent.trim() === note) return;
  text.replaceChildren(...marked(word ?? '', note.toLowerCase()));
  // The space keeps the word and its note apart when they are read as one text.
  below.textContent = note && ` ${note}`;
  if (word !== null) fitText(text);
}

/** What shows a word's wordplay, once its group is known. */
function noteOn({ solved, solution }: GameView, word: string | null): string {
  const notes = (solution?.categories ?? solved).flatMap((group) => Object.entries(group.notes ?? {}));
  return notes.find(([noted]) => noted === word)?.[1] ?? '';
}

function marked(word: string, part: string): (string | Node)[] {
  const at = word.endsWith(part) ? word.length - part.length : word.indexOf(part);
  return part && at >= 0
    ? [word.slice(0, at), create('mark', {}, part), word.slice(at + part.length)]
    : [word];
}

function paintRow({ view, arrangement }: Scene, row: number): void {
  const words = wordsInRow(arrangement, row);
  const isThis = (group: { words: string[] }): boolean => group.words.every((word) => words.includes(word));
  const group = (view.solution?.categories ?? view.solved).find(isThis);
  const label = group?.label ?? view.hints.find(({ pin }) => words.includes(pin))?.label;
  const outcome = view.solved.some(isThis) ? '✓ Found' : 'Missed';
  const verdict = group ? outcome : VERDICTS[view.guesses.find(isThis)?.verdict ?? 'correct'];

  const [labelText, verdictText] = all('.caption span', rows[row]);
  labelText.textContent = label ?? `Row ${row + 1}`;
  labelText.title = label ?? '';
  verdictText.textContent = verdict;
  rows[row].classList.toggle('locked', group !== undefined);
  rows[row].classList.toggle('labelled', label !== undefined);
  fitLabel(labelText);
  rows[row].setAttribute('aria-label', [`Row ${row + 1}`, label, verdict].filter(Boolean).join(', '));
}

/** Takes every word off the page. */
export function blankBoard(): void {
  for (const text of all('.tile > *, .caption span', byId('board'))) text.textContent = '';
  for (const text of all('.row-label')) text.title = '';
  for (const slot of slots) {
    slot.className = 'slot';
    slot.setAttribute('aria-label', 'Empty');
  }
  rows.forEach((row, index) => {
    row.classList.remove('locked', 'labelled');
    row.setAttribute('aria-label', `Row ${index + 1}`);
  });
}
