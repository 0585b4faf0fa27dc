import { judge } from '../../game/play/rules.ts';
import type { GameView } from '../../server/contract.ts';
import { savedMap } from '../client/storage.ts';
import { createSession, type Session } from './session.ts';

/**
 * Play after the last life. To the server the game is over and its solution has been sent, so the page holds
 * the solution back and judges the rows itself. Nothing here is counted or shared.
 */
interface Overtime {
  stage: 'offered' | 'trying' | 'ended';
  /** As they were before the last life, since a finished game has none. */
  hints: GameView['hints'];
  guesses: GameView['guesses'];
}

const overtimes = savedMap<Overtime>('overtimes', 20);

export function overtimeStage({ id }: GameView): Overtime['stage'] | undefined {
  return overtimes.get(id)?.stage;
}

/** A session that offers overtime. In it, `resume` takes the offer and `give-up` shows the answers. */
export function createOvertimeSession(
  onView: (view: GameView) => void,
  onRefusal: (message: string) => void,
): Session {
  let shown: GameView | undefined;
  const show = (view: GameView): void => {
    const hasJustRunOut = view.livesLeft === 0 && shown?.id === view.id && shown.livesLeft > 0;
    if (hasJustRunOut && !overtimeStage(view))
      overtimes.set(view.id, { stage: 'offered', hints: shown?.hints ?? [], guesses: [] });
    shown = withOvertime(view);
    onView(shown);
  };
  const session = createSession(show, onRefusal);
  const change = (view: GameView, overtime: Overtime): void => {
    overtimes.set(view.id, overtime);
    show(view);
  };

  return {
    ...session,
    view: () => shown,
    open: (id, isWanted = () => true) => session.open(id, (view) => isWanted(withOvertime(view))),
    async move(name, body) {
      const view = session.view();
      const overtime = view?.solution && overtimes.get(view.id);
      if (!overtime) return session.move(name, body);
      // Another tab may have shown the answers.
      const goesOn = name !== 'give-up' && overtime.stage !== 'ended';
      change(view, { ...overtime, stage: goesOn ? 'trying' : 'ended' });
    },
    async submit(groups) {
      const view = session.view();
      const overtime = view && overtimes.get(view.id);
      const solution = view?.solution;
      if (!overtime || !solution) return session.submit(groups);
      const tried = groups.map((words) => ({ words, verdict: judge(solution, words) }));
      const guesses = [...overtime.guesses, ...tried];
      const isSolved = solvedWith(view, guesses).length === solution.categories.length;
      change(view, { ...overtime, guesses, stage: isSolved ? 'ended' : overtime.stage });
      return tried.map(({ verdict }) => verdict);
    },
  };
}

function withOvertime(view: GameView): GameView {
  const overtime = view.solution && overtimes.get(view.id);
  if (!overtime) return view;
  const solved = solvedWith(view, overtime.guesses);
  if (overtime.stage === 'ended') return { ...view, solved };
  return {
    ...view,
    solved,
    hints: overtime.hints.filter(({ pin }) => !solved.some(({ words }) => words.includes(pin))),
    guesses: [...view.guesses, ...overtime.guesses],
    solution: undefined,
  };
}

function solvedWith(view: GameView, more: GameView['guesses']): GameView['solved'] {
  const right = [...view.guesses, ...more].filter(({ verdict }) => verdict === 'correct');
  const found = right.flatMap(({ words }) => words);
  return view.solution?.categories.filter(({ words }) => found.includes(words[0])) ?? [];
}
