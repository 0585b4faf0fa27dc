import type { Puzzle } from '../../game/board.ts';
import { type Seen, seenIn } from '../../game/deal/history.ts';
import type { Rung } from '../../game/play/ladder.ts';
import type { Database, Tables } from './tables.ts';

/** What a player's next deal needs to know of one of their games. */
export interface PastGame extends Seen, Rung {
  /** Whether it was dealt for them in the kind of play that was asked about, and was not a daily or a link. */
  isOwn: boolean;
}

/** A player's games, newest first. */
export interface History {
  ofPlayer(player: string, most: number): Promise<PastGame[]>;
  /** Only those of one list. */
  inList(player: string, listId: string, most: number): Promise<PastGame[]>;
}

type Row = Tables['games'];

export function historyIn(db: Database): History {
  const latest = db
    .selectFrom('games')
    .select(['labels', 'traps', 'listed', 'missed', 'band', 'mode', 'daily_date', 'status', 'level'])
    .orderBy('started_at', 'desc');

  const read = async (query: typeof latest, ownMode: Row['mode']): Promise<PastGame[]> =>
    (await query.execute()).map(
      ({ labels, traps, listed, missed, band, mode, daily_date, status, level }) => {
        const { decoys = [], shapes = '' }: Partial<Seen> = JSON.parse(traps ?? '{}');
        const isOwn = mode === ownMode || (mode === null && daily_date === null);
        const past = { labels: JSON.parse(labels), decoys, shapes, band, status, level, isOwn };
        return listed === null
          ? past
          : { ...past, ...JSON.parse(listed), missed: JSON.parse(missed ?? '[]') };
      },
    );

  return {
    ofPlayer: (player, most) => read(latest.where('player', '=', player).limit(most), 'random'),
    inList: (player, listId, most) =>
      read(latest.where('list_id', '=', listId).where('player', '=', player).limit(most), 'list'),
  };
}

/** What is kept of a board for its player's history. */
export function seenColumns(puzzle: Puzzle): Pick<Row, 'labels' | 'traps' | 'listed' | 'band'> {
  const { band, labels, decoys, shapes, met, strays } = seenIn(puzzle);
  return {
    labels: JSON.stringify(labels),
    traps: JSON.stringify({ decoys, shapes }),
    listed: puzzle.listed ? JSON.stringify({ met, strays }) : null,
    band,
  };
}
