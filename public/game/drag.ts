import { slide } from './motion.ts';
import { slots, tileAt } from './paint.ts';

export interface DragIntents {
  /** Where the word at `from` would land if it were let go over a place; undefined if it would go back. */
  landing(from: number, over: number): number | undefined;
  drop(from: number, to: number): void;
}

/** A press that moves less than this many pixels is a tap. */
const SLOP = 6;

/** A tile let go within this many pixels of a place still lands on it. */
const REACH = 28;

/** Lets a mouse, pen or finger drag the tiles. Returns a function that calls off any drag. */
export function enableDragging(intents: DragIntents): () => void {
  let cancel: (() => void) | undefined;
  slots.forEach((slot, place) => {
    slot.addEventListener('pointerdown', (press) => {
      if (cancel || press.button !== 0 || !slot.classList.contains('movable')) return;
      cancel = follow(press, place, intents, () => {
        cancel = undefined;
      });
    });
    // Chrome takes a quick drag for a fling, whatever the touch-action, and spends the next tap on stopping it.
    slot.addEventListener(
      'touchmove',
      (move) => slot.classList.contains('dragged') && move.preventDefault(),
      {
        passive: false,
      },
    );
  });
  return () => cancel?.();
}

function follow(press: PointerEvent, from: number, intents: DragIntents, onEnd: () => void): () => void {
  const [slot, tile] = [slots[from], tileAt(from)];
  const listening = new AbortController();
  let [latest, frame, isDragging] = [press, 0, false];

  const target = (): number | undefined => {
    const over = placeNear(latest);
    return over === undefined ? undefined : intents.landing(from, over);
  };
  const markTarget = (marked?: number): void =>
    slots.forEach((other, place) => {
      other.classList.toggle('target', place === marked);
    });
  const paint = (): void => {
    tile.style.translate = `${latest.clientX - press.clientX}px ${latest.clientY - press.clientY}px`;
    markTarget(target());
  };
  const end = (to?: number): void => {
    listening.abort();
    cancelAnimationFrame(frame);
    onEnd();
    if (!isDragging) return;
    const held = tile.getBoundingClientRect();
    // The board is painted while the tile is still under the pointer, so it slides home from there.
    if (to !== undefined) intents.drop(from, to);
    tile.style.translate = '';
    slot.classList.remove('dragged');
    markTarget();
    if (to === undefined) slide(tile, held);
    swallowClick(slot);
  };

  const listen = (type: 'pointermove' | 'pointerup' | 'pointercancel', act: () => void): void => {
    const listener = (event: PointerEvent): void => {
      if (event.pointerId !== press.pointerId) return;
      latest = event;
      act();
    };
    window.addEventListener(type, listener, { signal: listening.signal });
  };
  slot.setPointerCapture(press.pointerId);
  listen('pointermove', () => {
    isDragging ||= Math.hypot(latest.clientX - press.clientX, latest.clientY - press.clientY) > SLOP;
    slot.classList.toggle('dragged', isDragging);
    cancelAnimationFrame(frame);
    if (isDragging) frame = requestAnimationFrame(paint);
  });
  listen('pointerup', () => end(target()));
  listen('pointercancel', () => end());
  return () => end();
}

function placeNear({ clientX: x, clientY: y }: PointerEvent): number | undefined {
  const distances = slots.map((slot) => {
    const { left, right, top, bottom } = slot.getBoundingClientRect();
    return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
  });
  const nearest = Math.min(...distances);
  return nearest <= REACH ? distances.indexOf(nearest) : undefined;
}

/** The browser follows a mouse drag with a click on the slot where it began, which would select it. */
function swallowClick(slot: HTMLElement): void {
  const swallow = (click: Event): void => click.stopImmediatePropagation();
  slot.addEventListener('click', swallow, { capture: true, once: true });
  setTimeout(() => slot.removeEventListener('click', swallow, { capture: true }));
}
