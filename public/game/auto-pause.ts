import { saved } from '../client/storage.ts';
import type { Session } from './session.ts';

/** When this tab last paused itself. */
const pausedAt = saved<number>('paused-at', 'sessionStorage');

/** A page that loads this soon after its tab was hidden is the same page, reloaded. */
const RELOAD_MS = 10_000;

export function pauseWhenHidden(session: Session): void {
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden || session.view()?.status !== 'playing') return;
    pausedAt.write(Date.now());
    void session.move('pause');
  });
}

/** A reload hides the tab for a moment. That pause is not one that the player should have to undo. */
export function wasLeftPlaying(): boolean {
  const wasJustNow = Date.now() - (pausedAt.read() ?? 0) < RELOAD_MS;
  pausedAt.write(0);
  return wasJustNow && !document.hidden;
}
