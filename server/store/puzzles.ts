import type { Puzzle } from '../../game/board.ts';
import { takeLock } from './database.ts';
import type { Database, Tables } from './tables.ts';

export interface PuzzleRecord {
  id: string;
  puzzle: Puzzle;
  /** Set on a daily. */
  date: string | null;
  /** Both are set on a puzzle that a player made. */
  title: string | null;
  maker: string | null;
  /** Set on a board of a list, which has the list's title and no maker. */
  listId?: string;
}

export interface MadeRecord extends PuzzleRecord {
  /** How many others have finished it since its answer last changed. */
  players: number;
  changedAt: number;
}

export interface Puzzles {
  add(record: PuzzleRecord, now: number): Promise<void>;
  /** Gives its id, or that of the puzzle which its maker sent with this Idempotency-Key before. */
  addMade(record: PuzzleRecord, key: string | undefined, now: number): Promise<string>;
  /** Newest first. */
  ofMaker(maker: string): Promise<MadeRecord[]>;
  /** Saves a made puzzle's title and board. Its games keep theirs. */
  change(record: PuzzleRecord, now: number): Promise<void>;
  find(id: string): Promise<PuzzleRecord | undefined>;
  /** Its games keep their boards. False unless a player made it. */
  remove(id: string): Promise<boolean>;
  /**
   * The daily for a date. If there is none yet, `create` makes it, given the dailies between two
   * dates. Servers take turns at this, so each sees what the others have dealt.
   */
  daily(
    date: string,
    between: [from: string, to: string],
    create: (others: PuzzleRecord[]) => PuzzleRecord,
    now: number,
  ): Promise<PuzzleRecord>;
}

type Row = Tables['puzzles'];

export function puzzlesIn(db: Database): Puzzles {
  const dailies = async (from: string, to: string, within = db): Promise<PuzzleRecord[]> => {
    const query = within
      .selectFrom('puzzles')
      .selectAll()
      .where('daily_date', '>=', from)
      .where('daily_date', '<=', to);
    return (await query.execute()).map(toRecord);
  };

  return {
    async add(record, now) {
      await db.insertInto('puzzles').values(toRow(record, now)).execute();
    },
    addMade: (record, key, now) =>
      db.transaction().execute(async (transaction) => {
        await takeLock(transaction, 'puzzles', now);
        const own = transaction.selectFrom('puzzles').select('id').where('maker', '=', record.maker);
        const earlier = key && (await own.where('request_key', '=', key).executeTakeFirst());
        if (earlier) return earlier.id;
        await transaction
          .insertInto('puzzles')
          .values({ ...toRow(record, now), request_key: key })
          .execute();
        return record.id;
      }),
    async ofMaker(maker) {
      const rows = await db
        .selectFrom('puzzles')
        .selectAll()
        .select(({ selectFrom }) =>
          selectFrom('games')
            .select(({ fn }) => fn.count('player').distinct().as('count'))
            .whereRef('puzzle_id', '=', 'puzzles.id')
            .whereRef('games.edition', '=', 'puzzles.edition')
            .where('player', '!=', maker)
            .where('counts', '=', 1)
            .where('finished_at', 'is not', null)
            .as('players'),
        )
        .where('maker', '=', maker)
        .orderBy('created_at', 'desc')
        .execute();
      return rows.map((row) => ({
        ...toRecord(row),
        players: Number(row.players),
        changedAt: row.changed_at ?? row.created_at,
      }));
    },
    async change(record, now) {
      const { id, puzzle, title, edition } = toRow(record, now);
      await db
        .updateTable('puzzles')
        .set({ puzzle, title, edition, changed_at: now })
        .where('id', '=', id)
        .execute();
    },
    async find(id) {
      const kept = await db.selectFrom('puzzles').selectAll().where('id', '=', id).executeTakeFirst();
      if (kept) return toRecord(kept);
      const played = await db
        .selectFrom('games')
        .leftJoin('lists', 'lists.id', 'list_id')
        .select(['puzzle', 'games.title as playedAs', 'lists.title', 'lists.id as listId'])
        .where('puzzle_id', '=', id)
        .limit(1)
        .executeTakeFirst();
      // Only a game of a made puzzle or of a list has a title, and its link goes when that does.
      if (!played || (played.playedAs !== null && played.listId === null)) return undefined;
      const { puzzle, title, listId } = played;
      return {
        ...toRecord({ id, puzzle, daily_date: null, title, maker: null }),
        listId: listId ?? undefined,
      };
    },
    async remove(id) {
      const made = db.deleteFrom('puzzles').where('id', '=', id).where('maker', 'is not', null);
      return (await made.executeTakeFirst()).numDeletedRows === 1n;
    },
    async daily(date, between, create, now) {
      const [known] = await dailies(date, date);
      if (known) return known;
      return db.transaction().execute(async (transaction) => {
        await takeLock(transaction, 'daily', now);
        const others = await dailies(...between, transaction);
        const dealtMeanwhile = others.find((other) => other.date === date);
        if (dealtMeanwhile) return dealtMeanwhile;
        const record = create(others);
        await puzzlesIn(transaction).add(record, now);
        return record;
      });
    },
  };
}

function toRow(
  { id, puzzle, date, title, maker }: PuzzleRecord,
  now: number,
): Omit<Row, 'request_key' | 'changed_at'> {
  const { edition = '' } = puzzle;
  return { id, puzzle: JSON.stringify(puzzle), edition, daily_date: date, title, maker, created_at: now };
}

function toRecord({
  id,
  puzzle,
  daily_date,
  title,
  maker,
}: Pick<Row, 'id' | 'puzzle' | 'daily_date' | 'title' | 'maker'>): PuzzleRecord {
  return { id, puzzle: JSON.parse(puzzle), date: daily_date, title, maker };
}
