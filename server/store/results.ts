import type { Seen } from '../../game/deal/history.ts';
import type { Attempt } from '../../game/make/figures.ts';
import type { Result } from '../../game/play/stats.ts';
import type { Database, Tables } from './tables.ts';

/** The listed words that stood on a finished game's board, and those that its player missed. */
export interface ListResult {
  player: string;
  shown: string[];
  missed: string[];
}

/** A puzzle, as it was between two changes to its answer. */
interface Edition {
  id: string;
  edition?: string;
}

/** Finished games, in the order finished. */
export interface Results {
  ofPlayer(player: string): Promise<Result[]>;
  /** Up to `most` games of a puzzle by anyone but `except`. */
  ofPuzzle(puzzle: Edition, except: string, most: number): Promise<Result[]>;
  /** The same, with the rows that were tried. */
  attemptsAt(puzzle: Edition, except: string, most: number): Promise<Attempt[]>;
  /** The latest `most` games of a list by anyone but `except`, in no order. */
  ofList(listId: string, except: string, most: number): Promise<ListResult[]>;
}

const READ = [
  'player',
  'puzzle_id',
  'status',
  'level',
  'band',
  'elapsed_ms',
  'daily_date',
  'started_at',
  'finished_at',
  'bitten',
] as const;
type Row = Pick<Tables['games'], (typeof READ)[number]>;

export function resultsIn(db: Database): Results {
  const finished = db
    .selectFrom('games')
    .select(READ)
    .where('finished_at', 'is not', null)
    .where('counts', '=', 1);
  const ofEdition = ({ id, edition = '' }: Edition, except: string, most: number): typeof finished =>
    finished
      .where('puzzle_id', '=', id)
      .where('edition', '=', edition)
      .where('player', '!=', except)
      .limit(most);
  const read = async (query: typeof finished): Promise<Result[]> =>
    (await query.execute()).sort(byFinish).map(toResult);

  return {
    ofPlayer: (player) => read(finished.where('player', '=', player)),
    ofPuzzle: (puzzle, except, most) => read(ofEdition(puzzle, except, most)),
    async attemptsAt(puzzle, except, most) {
      const rows = await ofEdition(puzzle, except, most).select('progress').execute();
      return rows
        .sort(byFinish)
        .map((row) => ({ ...toResult(row), guesses: JSON.parse(row.progress).guesses }));
    },
    async ofList(listId, except, most) {
      const rows = await finished
        .clearSelect()
        .select(['player', 'listed', 'missed'])
        .where('list_id', '=', listId)
        .where('player', '!=', except)
        .orderBy('started_at', 'desc')
        .limit(most)
        .execute();
      return rows.map(({ player, listed, missed }) => {
        const { met = [], strays = [] }: Partial<Seen> = JSON.parse(listed ?? '{}');
        return { player, shown: [...met, ...strays], missed: JSON.parse(missed ?? '[]') };
      });
    },
  };
}

/** Sorting here and not in SQL lets a much-played puzzle stop at its limit. */
function byFinish(a: Row, b: Row): number {
  return Number(a.finished_at) - Number(b.finished_at) || a.started_at - b.started_at;
}

function toResult(row: Row): Result {
  return {
    player: row.player,
    puzzleId: row.puzzle_id,
    won: row.status === 'won',
    band: row.band,
    level: row.level,
    elapsedMs: row.elapsed_ms,
    date: row.daily_date,
    startedAt: row.started_at,
    bitten: JSON.parse(row.bitten),
  };
}
