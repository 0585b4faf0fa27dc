import type { GameView } from '../../server/contract.ts';
import { all, byId, setText } from '../client/dom.ts';
import { formatDate, formatLives, formatTime } from '../client/format.ts';

let tick: ReturnType<typeof setTimeout> | undefined;

/** Shows the lives, the clock and which puzzle this is. */
export function showStatus(view: GameView): void {
  const { livesLeft, band, date, title } = view;
  byId('lives').setAttribute('aria-label', formatLives(livesLeft));
  all('#lives .icon').forEach((icon, life) => {
    icon.classList.toggle('spent', life >= livesLeft);
    icon.firstElementChild?.setAttribute('href', life < livesLeft ? '#icon-herring' : '#icon-bones');
  });
  setText(
    'edition',
    [title, date && formatDate(date), band && band[0].toUpperCase() + band.slice(1)]
      .filter(Boolean)
      .join(' · '),
  );
  runClock(view);
}

/** Counts on from the server's time, by a clock that the device's own settings cannot move. */
function runClock({ elapsedMs, status }: GameView): void {
  const origin = performance.now() - elapsedMs;
  const show = (ms: number): void => {
    setText('timer', formatTime(ms));
    if (status === 'playing') tick = setTimeout(() => show(performance.now() - origin), 1000 - (ms % 1000));
  };
  clearTimeout(tick);
  show(elapsedMs);
}
