import { type Game, submit, type Verdict } from '../game/play/rules.ts';
import { isId } from './ids.ts';
import { Refusal } from './refusal.ts';
import { withRound } from './rooms/playing.ts';
import type { Services } from './services.ts';
import type { GameRecord } from './store/games.ts';

/** Which game, and who asks for it. */
export interface Seat {
  id: string;
  player: string;
}

/** Each lost race means that another move was saved, so only a flood of moves can lose this many. */
const MOST_RACES = 100;

/** Someone else's game is answered exactly as one that does not exist. */
export async function findGame(services: Services, { id, player }: Seat): Promise<GameRecord> {
  const record = isId(id) && (await services.store.games.find(id, player));
  if (!record) throw new Refusal(404, 'no-such-game', 'You have no such game.');
  return withRound(services, record);
}

export function move(
  services: Services,
  seat: Seat,
  rule: (game: Game, now: number) => Game,
): Promise<GameRecord> {
  return change(services, seat, (record, now) => ({ ...record, game: rule(record.game, now) }));
}

/** A submit that repeats its `key` gets its first answer again, even if that ended the game. */
export async function submitRows(
  services: Services,
  seat: Seat,
  rows: string[][],
  key?: string,
): Promise<{ record: GameRecord; results: Verdict[] }> {
  let results: Verdict[] = [];
  const record = await change(services, seat, (before, now) => {
    if (key !== undefined && before.receipt?.key === key) {
      results = before.receipt.results;
      return before;
    }
    const { game, verdicts } = submit(before.game, rows, now);
    results = verdicts;
    if (game.guesses.length === before.game.guesses.length) return before;
    return { ...before, game, receipt: key === undefined ? undefined : { key, results } };
  });
  return { record, results };
}

/** Reads, changes and saves a game, and starts over if another move was saved in between. */
async function change(
  services: Services,
  seat: Seat,
  step: (record: GameRecord, now: number) => GameRecord,
): Promise<GameRecord> {
  for (let race = 0; race < MOST_RACES; race++) {
    const before = await findGame(services, seat);
    const now = services.now();
    const after = step(before, now);
    if (after === before) return after;
    if (await services.store.games.save(after, now)) return withRound(services, after);
  }
  throw new Refusal(409, 'busy-game', 'Too many moves are being made in this game at once. Try again.');
}
