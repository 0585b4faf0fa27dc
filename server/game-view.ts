import type { Define } from '../catalog/definitions.ts';
import type { Group, Puzzle } from '../game/board.ts';
import { bittenIn, explain, hintsOf } from '../game/play/reveal.ts';
import { elapsedMs, type Game, isOver } from '../game/play/rules.ts';
import type { GameView } from './contract.ts';
import type { Services } from './services.ts';
import type { GameRecord } from './store/games.ts';

/** All that a player may know of their game. Nothing else about a puzzle leaves the server. */
export function viewOf({ id, puzzleId, date, title, game }: GameRecord, { now, data }: Services): GameView {
  const { puzzle, status, level, startLevel, livesLeft } = game;
  const isHidden = status === 'paused';
  return {
    id,
    puzzleId,
    date,
    title,
    band: puzzle.band ?? null,
    status,
    level,
    startLevel,
    words: isHidden ? [] : puzzle.tiles,
    hints: status === 'playing' ? hintsOf(game) : [],
    guesses: isHidden ? [] : game.guesses,
    solved: game.solved.map((index) => groupView(puzzle.categories[index])),
    livesLeft,
    elapsedMs: elapsedMs(game, now()),
    solution: isOver(game) ? solutionOf(game, title === null ? data.define : () => undefined) : undefined,
  };
}

function solutionOf(game: Game, define: Define): GameView['solution'] {
  const { categories, herrings, traps } = game.puzzle;
  return {
    categories: categories.map(groupView),
    herrings,
    traps: traps.map((trap) => ({ herrings: trap.herrings, explanation: explain(trap, game.puzzle) })),
    bitten: bittenIn(game),
    definitions: definitionsOf(game.puzzle, define),
  };
}

/** A real word is defined as its group means it, and a herring as its trap does. */
function definitionsOf({ categories, traps }: Puzzle, define: Define): Record<string, string> {
  const sets = [...categories, ...traps.map(({ label, herrings }) => ({ label, words: herrings }))];
  const entries = sets.flatMap(({ label, words }) => words.map((word) => [word, define(label, word)]));
  return Object.fromEntries(entries.filter(([, definition]) => definition));
}

function groupView({ label, words, notes }: Group): GameView['solved'][number] {
  return { label, words, notes };
}
