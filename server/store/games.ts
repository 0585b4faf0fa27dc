import type { Puzzle } from '../../game/board.ts';
import { bittenIn, missedIn } from '../../game/play/reveal.ts';
import { type Game, isOver, type Status, type Verdict } from '../../game/play/rules.ts';
import { seenColumns } from './history.ts';
import type { Round } from './rounds.ts';
import type { Database, Tables } from './tables.ts';

export interface GameRecord {
  id: string;
  player: string;
  puzzleId: string;
  date: string | null;
  title: string | null;
  /** Set if the board was built around a player's list, whose title it then has. */
  listId?: string;
  counts: boolean;
  /** How it was asked for. It is written when the game is added, and not read back. */
  mode?: Row['mode'];
  /** Set if it is played in a room, for as long as the room is kept. */
  round?: GameRound;
  game: Game;
  /** The last submit that came with an Idempotency-Key, and its answer. */
  receipt?: { key: string; results: Verdict[] };
  revision: number;
}

interface GameRound extends Pick<Round, 'id' | 'roomId' | 'endedAt'> {
  member: number;
}

/** Whether others in its room are still playing, so that the answer is kept back even if this game is over. */
export function isSealed(record: GameRecord): record is GameRecord & { round: GameRound } {
  return record.round?.endedAt === null;
}

/** Whether a player typed its groups, so that no dictionary or host answers for them. */
export function isMade({ title, listId }: GameRecord): boolean {
  return title !== null && listId === undefined;
}

export interface Games {
  /** False if the player already has a game for that daily or round. */
  add(record: GameRecord, now: number): Promise<boolean>;
  /** False if another move was saved since the record was read, or its round has ended. */
  save(record: GameRecord, now: number): Promise<boolean>;
  find(id: string, player: string): Promise<GameRecord | undefined>;
  findDaily(date: string, player: string): Promise<GameRecord | undefined>;
  findInRound(roundId: string, member: number): Promise<GameRecord | undefined>;
  /** Those whose answer the player may not know yet. In a room, that lasts as long as the round. */
  unfinishedPuzzles(player: string, most: number): Promise<Puzzle[]>;
  dailies(player: string, since?: string): Promise<{ date: string; status: Status }[]>;
  /** Deletes up to `most` unfinished games last touched before a time, and says how many. */
  prune(before: number, most: number): Promise<number>;
}

type Row = Tables['games'];
const READ = [
  'id',
  'player',
  'puzzle_id',
  'daily_date',
  'title',
  'list_id',
  'counts',
  'puzzle',
  'progress',
  'revision',
  'round_id',
  'member',
] as const;

export function gamesIn(db: Database): Games {
  const owned = (player: string) => db.selectFrom('games').where('player', '=', player);
  const games = db.selectFrom('games').select(READ);
  const findOne = async (query: typeof games): Promise<GameRecord | undefined> => {
    const row = await query.executeTakeFirst();
    if (!row?.round_id) return row && toRecord(row);
    const round = await db
      .selectFrom('rounds')
      .select(['id', 'room_id as roomId', 'ended_at as endedAt'])
      .where('id', '=', row.round_id)
      .executeTakeFirst();
    return { ...toRecord(row), round: round && { ...round, member: Number(row.member) } };
  };
  const endedRounds = db.selectFrom('rounds').select('id').where('ended_at', 'is not', null);

  return {
    async add(record, now) {
      const row = toRow(record, now);
      const added = await db
        .insertInto('games')
        .values(row)
        .onConflict((conflict) => conflict.doNothing())
        .executeTakeFirst();
      return added.numInsertedOrUpdatedRows === 1n;
    },
    async save(record, now) {
      const { numUpdatedRows } = await db
        .updateTable('games')
        .set({ ...progressColumns(record, now), revision: record.revision + 1 })
        .where('id', '=', record.id)
        .where('revision', '=', record.revision)
        .$if(isSealed(record), (query) =>
          query.where(({ not, exists }) => not(exists(endedRounds.where('id', '=', record.round?.id ?? '')))),
        )
        .executeTakeFirst();
      return numUpdatedRows === 1n;
    },
    find: (id, player) => findOne(games.where('player', '=', player).where('id', '=', id)),
    findDaily: (date, player) => findOne(games.where('player', '=', player).where('daily_date', '=', date)),
    findInRound: (roundId, member) =>
      findOne(games.where('round_id', '=', roundId).where('member', '=', member)),
    async unfinishedPuzzles(player, most) {
      const rows = await owned(player)
        .leftJoin('rounds', 'rounds.id', 'round_id')
        .select('puzzle')
        .where('ended_at', 'is', null)
        .where((is) => is.or([is('finished_at', 'is', null), is('rounds.id', 'is not', null)]))
        .where('counts', '=', 1)
        .orderBy('games.started_at', 'desc')
        .limit(most)
        .execute();
      return rows.map(({ puzzle }) => JSON.parse(puzzle));
    },
    dailies: (player, since = '') =>
      owned(player)
        .select(['daily_date as date', 'status'])
        .where('daily_date', '>=', since)
        .orderBy('daily_date')
        .$narrowType<{ date: string }>()
        .execute(),
    async prune(before, most) {
      const abandoned = db
        .selectFrom('games')
        .select('id')
        .where('finished_at', 'is', null)
        .where('started_at', '<', before)
        .where('moved_at', '<', before)
        .limit(most);
      const { numDeletedRows } = await db.deleteFrom('games').where('id', 'in', abandoned).executeTakeFirst();
      return Number(numDeletedRows);
    },
  };
}

function toRow(record: GameRecord, now: number): Row {
  const { puzzle } = record.game;
  return {
    id: record.id,
    player: record.player,
    puzzle_id: record.puzzleId,
    puzzle: JSON.stringify(puzzle),
    edition: puzzle.edition ?? '',
    ...seenColumns(puzzle),
    mode: record.mode ?? null,
    title: record.title,
    list_id: record.listId ?? null,
    daily_date: record.date,
    round_id: record.round?.id ?? null,
    member: record.round?.member ?? null,
    counts: Number(record.counts),
    revision: record.revision,
    started_at: now,
    ...progressColumns(record, now),
  };
}

function progressColumns(
  { game, receipt }: GameRecord,
  now: number,
): Pick<
  Row,
  'progress' | 'status' | 'level' | 'elapsed_ms' | 'bitten' | 'missed' | 'moved_at' | 'finished_at'
> {
  return {
    progress: JSON.stringify({ ...game, puzzle: undefined, receipt }),
    status: game.status,
    level: game.level,
    elapsed_ms: game.bankedMs,
    bitten: JSON.stringify(bittenIn(game)),
    missed: game.puzzle.listed ? JSON.stringify(missedIn(game)) : null,
    moved_at: now,
    finished_at: isOver(game) ? now : null,
  };
}

function toRecord(row: Pick<Row, (typeof READ)[number]>): GameRecord {
  const { receipt, ...progress }: Omit<Game, 'puzzle'> & Pick<GameRecord, 'receipt'> = JSON.parse(
    row.progress,
  );
  return {
    id: row.id,
    player: row.player,
    puzzleId: row.puzzle_id,
    date: row.daily_date,
    title: row.title,
    listId: row.list_id ?? undefined,
    counts: row.counts === 1,
    game: { ...progress, puzzle: JSON.parse(row.puzzle) },
    receipt,
    revision: row.revision,
  };
}
