import { type Game, LEVELS, type Level } from './rules.ts';

/** Finding a group counts for more than care, so that a win always beats a loss with the same help. */
export const POINTS = { group: 10, life: 5, hint: 5 };

/** What a game earns in a room, where everyone was offered the `usual` level. */
export function pointsOf({ solved, status, livesLeft, level }: Game, usual: Level): number {
  const lives = status === 'won' ? livesLeft : 0;
  const hints = Math.max(0, LEVELS.indexOf(usual) - LEVELS.indexOf(level));
  return Math.max(0, solved.length * POINTS.group + lives * POINTS.life - hints * POINTS.hint);
}
