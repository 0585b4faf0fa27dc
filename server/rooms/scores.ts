import { pointsOf } from '../../game/play/points.ts';
import { type Game, giveUp, isOver } from '../../game/play/rules.ts';
import type { Services } from '../services.ts';
import type { Round, Score } from '../store/rounds.ts';

/** A game that was unfinished when its round ended is read as lost. It is not stored so, and spoils no stats. */
export function asEnded(game: Game, endedAt: number | null): Game {
  return endedAt === null || isOver(game) ? game : giveUp(game, endedAt);
}

/** By member. */
export async function gamesOf({ store }: Pick<Services, 'store'>, round: Round): Promise<Map<number, Game>> {
  const games = [...(await store.rounds.gamesOf(round))];
  return new Map(games.map(([member, game]) => [member, asEnded(game, round.endedAt)]));
}

/** A member's points in a round, and their total with it. Only finished games add time. */
export function scoreOf(
  round: Round | undefined,
  member: number,
  game?: Game,
): { points: number; total: Score } {
  const before = round?.carried[member] ?? { points: 0, ms: 0 };
  if (!round || !game) return { points: 0, total: before };
  const points = pointsOf(game, round.level);
  return {
    points,
    total: { points: before.points + points, ms: before.ms + (isOver(game) ? game.bankedMs : 0) },
  };
}
