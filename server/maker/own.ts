import type { Board, Puzzle } from '../../game/board.ts';
import { faceOf } from '../../game/letter-case.ts';
import { figuresOf, haveSameAnswer } from '../../game/make/figures.ts';
import { newId } from '../ids.ts';
import type { Seat } from '../moves.ts';
import { notYours } from '../refusal.ts';
import { check } from '../routes/route.ts';
import type { Services } from '../services.ts';
import { findShared, newPuzzle } from '../start-game.ts';
import type { PuzzleRecord } from '../store/puzzles.ts';
import {
  type ChangeRequest,
  type FiguresView,
  type OwnPuzzleView,
  type PuzzleRequest,
  puzzleRequest,
} from './contract.ts';

/** Enough games for figures good to a per cent or two, which are still counted in a moment. */
const COUNTED_GAMES = 5000;

export async function findOwnPuzzle(services: Services, { id, player }: Seat): Promise<PuzzleRecord> {
  const record = await findShared(services, id);
  if (record.maker === player) return record;
  throw notYours('puzzle');
}

/** Stores a puzzle, and gives its id. */
export function addPuzzle(
  { store, now }: Services,
  maker: string,
  request: PuzzleRequest,
  key?: string,
): Promise<string> {
  const record = { ...newPuzzle(() => boardOf(request), now()), title: request.title ?? '', maker };
  return store.puzzles.addMade(record, key, now());
}

/** Changes only the parts that are sent. A new answer is a new edition, with a layout and figures of its own. */
export async function editPuzzle(
  { store, now }: Services,
  record: PuzzleRecord,
  change: ChangeRequest,
): Promise<PuzzleRecord> {
  const keepsWords = !change.categories && !change.herrings;
  const request = check(puzzleRequest, { ...ownView(record, ''), matchCase: keepsWords, ...change });
  const board = boardOf(request);
  const puzzle = haveSameAnswer(board, record.puzzle)
    ? { ...record.puzzle, ...board }
    : { ...newPuzzle(() => board, now()).puzzle, edition: newId(now()) };
  const edited = { ...record, puzzle, title: request.title ?? '' };
  await store.puzzles.change(edited, now());
  return edited;
}

export function ownView({ id, title, puzzle }: PuzzleRecord, base: string): OwnPuzzleView {
  const categories = puzzle.categories.map(({ label, words }) => ({ label, words }));
  return { puzzleId: id, path: `${base}/p/${id}`, title: title ?? '', categories, herrings: puzzle.herrings };
}

/** How everyone but the maker has done. */
export async function figuresView(
  { store }: Services,
  { id, puzzle, maker }: PuzzleRecord,
): Promise<FiguresView> {
  const attempts = await store.results.attemptsAt(
    { id, edition: puzzle.edition },
    maker ?? '',
    COUNTED_GAMES,
  );
  return { ...figuresOf(puzzle, attempts), isRevised: puzzle.edition !== undefined };
}

/** A puzzle lettered as its tiles are, since the way that a row was typed could give it away on paper. */
export function forPrint({ tiles, categories, herrings, traps }: Puzzle): Puzzle {
  const faces = (words: string[]): string[] => words.map((word) => faceOf(word, tiles));
  return {
    tiles: faces(tiles),
    categories: categories.map((group) => ({ ...group, words: faces(group.words) })),
    herrings: faces(herrings),
    traps,
  };
}

function boardOf({ categories, herrings }: PuzzleRequest): Board {
  return {
    categories: categories.map((group) => ({ ...group, kind: 'theme', origin: 'theme' })),
    herrings,
    traps: [],
  };
}
