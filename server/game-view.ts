import type { Group } from '../game/board.ts';
import { bittenIn, explain, hintsOf } from '../game/play/reveal.ts';
import { elapsedMs, type Game, isOver } from '../game/play/rules.ts';
import type { GameView } from './contract.ts';
import type { GameRecord } from './store/games.ts';

/** All that a player may know of their game. Nothing else about a puzzle leaves the server. */
export function viewOf({ id, puzzleId, date, title, game }: GameRecord, now: number): GameView {
  const { puzzle, status, level, startLevel, livesLeft } = game;
  const isHidden = status === 'paused';
  return {
    id,
    puzzleId,
    date,
    title,
    status,
    level,
    startLevel,
    words: isHidden ? [] : puzzle.tiles,
    hints: status === 'playing' ? hintsOf(game) : [],
    guesses: isHidden ? [] : game.guesses,
    solved: game.solved.map((index) => groupView(puzzle.categories[index])),
    livesLeft,
    elapsedMs: elapsedMs(game, now),
    solution: isOver(game) ? solutionOf(game) : undefined,
  };
}

function solutionOf(game: Game): GameView['solution'] {
  const { categories, herrings, traps } = game.puzzle;
  return {
    categories: categories.map(groupView),
    herrings,
    traps: traps.map((trap) => ({ herrings: trap.herrings, explanation: explain(trap) })),
    bitten: bittenIn(game),
  };
}

function groupView({ label, words }: Group): GameView['solved'][number] {
  return { label, words };
}
