import type { Define } from '../catalog/definitions.ts';
import type { Group, Puzzle } from '../game/board.ts';
import { bittenIn, explain, hintsOf } from '../game/play/reveal.ts';
import { elapsedMs, type Game, isOver } from '../game/play/rules.ts';
import type { GameView } from './contract.ts';
import type { Services } from './services.ts';
import { type GameRecord, isMade, isSealed } from './store/games.ts';

/** All that a player may know of their game. Nothing else about a puzzle leaves the server. */
export function viewOf(record: GameRecord, { now, data }: Services): GameView {
  const { id, puzzleId, date, title, listId = null, game } = record;
  const { puzzle, status, level, startLevel, livesLeft } = game;
  const isHidden = status === 'paused';
  // A puzzle's or a list's own link would lead to the answer.
  const links = isSealed(record) ? { puzzleId: record.round.id, listId: null } : { puzzleId, listId };
  return {
    id,
    ...links,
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
    solution:
      isOver(game) && !isSealed(record)
        ? solutionOf(game, isMade(record) ? () => undefined : data.define)
        : undefined,
  };
}

function solutionOf(game: Game, define: Define): GameView['solution'] {
  const { categories, herrings, traps, listed = [] } = game.puzzle;
  return {
    categories: categories.map(groupView),
    herrings,
    traps: traps.map((trap) => ({ herrings: trap.herrings, explanation: explain(trap, game.puzzle) })),
    bitten: bittenIn(game),
    listed,
    definitions: definitionsOf(game.puzzle, define),
  };
}

/** A real word is defined as its group means it, and a herring as its trap does. */
function definitionsOf({ categories, traps }: Puzzle, define: Define): Record<string, string> {
  const sets = [...categories, ...traps.map(({ label, herrings }) => ({ label, words: herrings }))];
  const known = sets.flatMap(({ label, words }) => words.map((word) => [word, define(label, word)]));
  // A group that was found for a list brings its own, which come last and so prevail.
  const brought = categories.flatMap(({ definitions = {} }) => Object.entries(definitions));
  return Object.fromEntries([...known, ...brought].filter(([, definition]) => definition));
}

export function groupView({ label, words, notes }: Group): GameView['solved'][number] {
  return { label, words, notes };
}
