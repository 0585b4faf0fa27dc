import type { GameView } from '../../server/contract.ts';
import { persist } from '../client/api.ts';
import { confirmStep } from '../client/confirm.ts';
import { byId, onClick, onSlowClick, setText } from '../client/dom.ts';
import { letDoubleTapPass } from '../client/double-tap.ts';
import { keepTilesFitted } from '../client/fit.ts';
import { setUpMenu } from '../client/menu.ts';
import { pauseWhenHidden } from './auto-pause.ts';
import { createBoard } from './board.ts';
import { askForFlag } from './flag.ts';
import { surface } from './motion.ts';
import { createOvertimeSession, overtimeStage } from './overtime.ts';
import { showResult } from './result.ts';
import { createSession, type Session } from './session.ts';
import { share } from './share.ts';
import { showStatus } from './status.ts';
import { submitRows } from './submit.ts';

export interface PlayOptions {
  /** Whether a player may keep trying after the last life. The page must then have game/overtime.ejs. */
  offersOvertime?: boolean;
  /** What the player is told before a hint, and before giving up. */
  warnings?: typeof WARNINGS;
  /** Called once a view is on the page. */
  onView?: (view: GameView) => void;
}

const WARNINGS = {
  hint: 'Your result will say so.',
  giveUp: { text: 'It counts as a loss, and you see the answers.', yes: 'Show the answers' },
};

/** What takes the focus in each phase. */
const LEADS = { playing: '.pond .movable', paused: '#resume', offer: '#keep-trying', over: '#result-title' };

const page = byId('game');
const say = (message: string): void => setText('message', message);
const board = createBoard(() =>
  byId('submit').setAttribute('aria-disabled', String(board.readyRows().length === 0)),
);
let session: Session;

function phaseOf(view: GameView): keyof typeof LEADS {
  if (view.solution) return 'over';
  if (view.status === 'paused') return 'paused';
  return view.status === 'lost' && overtimeStage(view) === 'offered' ? 'offer' : 'playing';
}

function show(view: GameView): void {
  const [before, phase] = [page.dataset.phase, phaseOf(view)];
  page.dataset.phase = phase;
  const isOvertime = view.status === 'lost' && !view.solution;
  byId<HTMLButtonElement>('hint').disabled = view.level === 'easy' || isOvertime;
  byId<HTMLButtonElement>('pause').disabled = isOvertime;
  setText('give-up', isOvertime ? 'Show answers' : 'Give up');
  showStatus(view);
  board.show(view);
  byId('board').inert = phase === 'paused' || phase === 'offer';
  if (view.solution) showResult(view, view.solution);
  if (phase === before) return;

  // Whatever had the focus has just been hidden, so it moves to what has taken its place.
  say('');
  page.querySelector<HTMLElement>(LEADS[phase])?.focus();
  if (view.solution) surface(byId('result'));
  if (phase === 'over' || phase === 'offer') letDoubleTapPass(page);
}

async function takeHint(warning: string): Promise<void> {
  const [level, gain] =
    session.view()?.level === 'hard'
      ? ['normal', 'pins one word of each group']
      : ['easy', 'shows the labels'];
  const text = `Stepping down to ${level} ${gain}. ${warning}`;
  if (!(await confirmStep('Take a hint?', text, `Step down to ${level}`))) return;
  await session.move('level', { level });
  const hints =
    session.view()?.hints.map(({ pin, label }) => (label ? `${label}: ${pin}` : `${pin} is pinned`)) ?? [];
  setText('narration', hints.join('. '));
}

async function giveUp({ text, yes }: typeof WARNINGS.giveUp): Promise<void> {
  const isLost = session.view()?.status === 'lost';
  if (isLost || (await confirmStep('Give up?', text, yes))) await session.move('give-up');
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
export function setUpPlay({
  offersOvertime = false,
  warnings = WARNINGS,
  onView,
}: PlayOptions = {}): Session {
  session = (offersOvertime ? createOvertimeSession : createSession)((view) => {
    show(view);
    onView?.(view);
  }, say);
  if (offersOvertime) {
    onClick('keep-trying', () => session.move('resume'));
    onClick('reveal', () => session.move('give-up'));
  }
  setUpMenu();
  keepTilesFitted(page);
  pauseWhenHidden(session);
  onSlowClick('submit', () => submitRows(session, board));
  onClick('shuffle', board.shuffle);
  onClick('clear', board.clear);
  onClick('hint', () => takeHint(warnings.hint));
  onClick('give-up', () => giveUp(warnings.giveUp));
  onClick('pause', () => session.move('pause'));
  onSlowClick('resume', () => session.move('resume'));
  onClick(
    'share',
    withView((view) => share(view, board.rows())),
  );
  onClick('flag', withView(flag));
  return session;
}
