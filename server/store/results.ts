import type { Seen } from '../../game/deal/history.ts';
import type { Result } from '../../game/play/stats.ts';
import type { Database } from './tables.ts';

/** The listed words that stood on a finished game's board, and those that its player missed. */
export interface ListResult {
  player: string;
  shown: string[];
  missed: string[];
}

/** Finished games, in the order finished. */
export interface Results {
  ofPlayer(player: string): Promise<Result[]>;
  /** Up to `most` games of a puzzle by anyone but `except`. */
  ofPuzzle(puzzleId: string, except: string, most: number): Promise<Result[]>;
  /** The latest `most` games of a list by anyone but `except`, in no order. */
  ofList(listId: string, except: string, most: number): Promise<ListResult[]>;
}

export function resultsIn(db: Database): Results {
  const finished = db
    .selectFrom('games')
    .select([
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
    ])
    .where('finished_at', 'is not', null)
    .where('counts', '=', 1);

  // Sorting here and not in SQL lets a much-played puzzle stop at its limit.
  const read = async (query: typeof finished): Promise<Result[]> =>
    (await query.execute())
      .sort((a, b) => Number(a.finished_at) - Number(b.finished_at) || a.started_at - b.started_at)
      .map((row) => ({
        player: row.player,
        puzzleId: row.puzzle_id,
        won: row.status === 'won',
        band: row.band,
        level: row.level,
        elapsedMs: row.elapsed_ms,
        date: row.daily_date,
        startedAt: row.started_at,
        bitten: JSON.parse(row.bitten),
      }));

  return {
    ofPlayer: (player) => read(finished.where('player', '=', player)),
    ofPuzzle: (puzzleId, except, most) =>
      read(finished.where('puzzle_id', '=', puzzleId).where('player', '!=', except).limit(most)),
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
