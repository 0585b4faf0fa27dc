import type { GameView } from '../../server/contract.ts';
import { persist } from '../client/api.ts';
import { confirmStep } from '../client/confirm.ts';
import { byId, onClick, setText } from '../client/dom.ts';
import { keepTilesFitted } from '../client/fit.ts';
import { setUpMenu } from '../client/menu.ts';
import { pauseWhenHidden } from './auto-pause.ts';
import { createBoard } from './board.ts';
import { askForFlag } from './flag.ts';
import { surface } from './motion.ts';
import { showResult } from './result.ts';
import { createSession, type Session } from './session.ts';
import { share } from './share.ts';
import { showStatus } from './status.ts';
import { submitRows } from './submit.ts';

const page = byId('game');
const say = (message: string): void => setText('message', message);
const session = createSession(show, say);
const board = createBoard(() =>
  byId('submit').setAttribute('aria-disabled', String(board.readyRows().length === 0)),
);

function show(view: GameView): void {
  const phase = view.solution ? 'over' : view.status;
  const isNewPhase = phase !== page.dataset.phase;
  page.dataset.phase = phase;
  byId<HTMLButtonElement>('hint').disabled = view.level === 'easy';
  showStatus(view);
  board.show(view);
  if (view.solution) showResult(view, view.solution);
  if (!isNewPhase) return;

  // Whatever had the focus has just been hidden, so it moves to what has taken its place.
  say('');
  page
    .querySelector<HTMLElement>(
      { playing: '.pond .movable', paused: '#resume' }[phase as string] ?? '#result-title',
    )
    ?.focus();
  if (view.solution) surface(byId('result'));
}

async function takeHint(): Promise<void> {
  const [level, gain] =
    session.view()?.level === 'hard'
      ? ['normal', 'pins one word of each group']
      : ['easy', 'shows the labels'];
  const text = `Stepping down to ${level} ${gain}. Your result will say so.`;
  if (!(await confirmStep('Take a hint?', text, `Step down to ${level}`))) return;
  await session.move('level', { level });
  const hints =
    session.view()?.hints.map(({ pin, label }) => (label ? `${label}: ${pin}` : `${pin} is pinned`)) ?? [];
  setText('narration', hints.join('. '));
}

async function giveUp(): Promise<void> {
  if (await confirmStep('Give up?', 'It counts as a loss, and you see the answers.', 'Show the answers')) {
    await session.move('give-up');
  }
}

function withView(act: (view: GameView) => void): () => void {
  return () => {
    const view = session.view();
    if (view) act(view);
  };
}

function flag(view: GameView): void {
  askForFlag(view, (body) =>
    persist(`games/${view.id}/flags`, body).then(
      () => setText('crowd', 'Thank you. The category is flagged.'),
      (refusal: Error) => setText('crowd', refusal.message),
    ),
  );
}

/** Wires the board and its buttons. Whoever calls it starts the games. */
export function setUpPlay(): Session {
  setUpMenu();
  keepTilesFitted(page);
  pauseWhenHidden(session);
  onClick('submit', () => submitRows(session, board));
  onClick('shuffle', board.shuffle);
  onClick('clear', board.clear);
  onClick('hint', takeHint);
  onClick('give-up', giveUp);
  onClick('pause', () => session.move('pause'));
  onClick('resume', () => session.move('resume'));
  onClick(
    'share',
    withView((view) => share(view, board.rows())),
  );
  onClick('flag', withView(flag));
  return session;
}
