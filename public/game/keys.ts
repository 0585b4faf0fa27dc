import { ROW_LENGTH } from './arrangement.ts';
import { slots } from './paint.ts';

export interface KeyIntents {
  sendToRow(place: number, row: number): void;
  sendBack(place: number): void;
  cancel(): void;
}

const STEPS = new Map([
  ['ArrowLeft', -1],
  ['ArrowRight', 1],
  ['ArrowUp', -ROW_LENGTH],
  ['ArrowDown', ROW_LENGTH],
]);

/** Shortcuts for a focused slot. Enter and Space need none: on a button they are a tap. */
export function enableKeys(intents: KeyIntents): void {
  slots.forEach((slot, place) => {
    slot.addEventListener('keydown', (event) => {
      const { key } = event;
      const step = STEPS.get(key);
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (step !== undefined) (across(slot, step) ?? slots[place + step])?.focus();
      else if (/^[1-3]$/.test(key)) intents.sendToRow(place, Number(key) - 1);
      else if (key === 'Backspace' || key === 'Delete') intents.sendBack(place);
      else if (key === 'Escape') intents.cancel();
      else return;
      event.preventDefault();
    });
  });
}

/** The next slot to the left or right on the screen, which on a wide one may be across the gap between rows and pond. */
function across(slot: HTMLElement, step: number): HTMLElement | undefined {
  const from = slot.getBoundingClientRect();
  const distance = (other: HTMLElement): number => {
    const { x, top, bottom } = other.getBoundingClientRect();
    const isAhead = (x - from.x) * step > 0 && top < from.bottom && bottom > from.top;
    return isAhead ? Math.abs(x - from.x) + Math.abs(top - from.top) : Infinity;
  };
  const [nearest] = Math.abs(step) === 1 ? [...slots].sort((a, b) => distance(a) - distance(b) || 0) : [];
  return nearest && distance(nearest) < Infinity ? nearest : undefined;
}
