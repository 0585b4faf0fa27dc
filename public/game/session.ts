import type { GameView, StartRequest, SubmitView } from '../../server/contract.ts';
import { persist, Refused } from '../client/api.ts';
import { saved, savedMap } from '../client/storage.ts';

/** The page's conversation with the server about one game. Requests go one at a time, in order. */
export interface Session {
  view(): GameView | undefined;
  isBusy(): boolean;
  start(request: StartRequest): Promise<void>;
  /** Fetches a game, and shows it if `isWanted`. */
  open(id: string, isWanted?: (view: GameView) => boolean): Promise<void>;
  move(name: 'pause' | 'resume' | 'give-up' | 'level', body?: object): Promise<void>;
  submit(groups: string[][]): Promise<SubmitView['results'] | undefined>;
}

/** This tab's game at each address, so that a reload resumes it and another tab does not. */
export function tabGame(): ReturnType<typeof saved<string>> {
  return saved<string>(`game:${location.pathname}`, 'sessionStorage');
}

/** The latest unfinished game at each address, from any tab. Empty once it is over. */
export const unfinishedGames = savedMap<string>('unfinished', 20);

export function createSession(
  onView: (view: GameView) => void,
  onRefusal: (message: string) => void,
): Session {
  let view: GameView | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  let waiting = 0;

  const accept = (next: GameView): void => {
    view = next;
    tabGame().write(next.id);
    if (!next.solution) unfinishedGames.set(location.pathname, next.id);
    else if (unfinishedGames.get(location.pathname) === next.id) unfinishedGames.set(location.pathname, '');
    onView(next);
  };
  const recover = async (error: unknown): Promise<undefined> => {
    if (!(error instanceof Refused)) throw error;
    // Another tab has paused or finished this game, so catch up with it.
    if (view && ['game-over', 'game-paused'].includes(error.code)) accept(await persist(`games/${view.id}`));
    else onRefusal(error.message);
  };
  const enqueue = <Result>(step: () => Promise<Result>): Promise<Result | undefined> => {
    waiting++;
    const done = queue
      .then(step)
      .catch(recover)
      .finally(() => waiting--);
    queue = done.catch(reportError);
    return done;
  };

  return {
    view: () => view,
    isBusy: () => waiting > 0,
    start: (request) => enqueue(async () => accept(await persist('games', request))),
    open: (id, isWanted = () => true) =>
      enqueue(async () => {
        const found = await persist<GameView>(`games/${id}`);
        if (isWanted(found)) accept(found);
      }),
    move: (name, body = {}) => enqueue(async () => accept(await persist(`games/${view?.id}/${name}`, body))),
    submit: (groups) =>
      enqueue(async () => {
        const { game, results } = await persist<SubmitView>(`games/${view?.id}/submit`, { groups });
        accept(game);
        return results;
      }),
  };
}
