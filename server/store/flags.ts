import type { Origin } from '../../game/category.ts';
import { newId } from '../ids.ts';
import type { Database } from './tables.ts';

/** A player's complaint about a category, or about one word in or beside it. */
export interface Flag {
  player: string;
  puzzleId: string;
  /** Set if the group is of a list, whose maker is then the one to hear of it. */
  listId?: string;
  label: string;
  origin: Origin;
  word: string;
  isMember: boolean;
  note: string;
}

export interface Flags {
  /** The same flag a second time only replaces its note. */
  add(flag: Flag, now: number): Promise<void>;
  /** Those for the host: all but the flags on lists. */
  all(): Promise<Flag[]>;
  /** The latest, newest first. */
  onList(listId: string, most: number): Promise<Flag[]>;
}

export function flagsIn(db: Database): Flags {
  const flags = db.selectFrom('flags').selectAll();
  const read = async (query: typeof flags): Promise<Flag[]> =>
    (await query.execute()).map(({ player, puzzle_id, label, origin, word, is_member, note }) => ({
      player,
      puzzleId: puzzle_id,
      label,
      origin,
      word,
      isMember: is_member === 1,
      note,
    }));

  return {
    async add({ puzzleId, listId, isMember, ...rest }, now) {
      await db
        .insertInto('flags')
        .values({
          ...rest,
          id: newId(now),
          puzzle_id: puzzleId,
          list_id: listId,
          is_member: Number(isMember),
          created_at: now,
        })
        .onConflict((conflict) =>
          conflict.columns(['player', 'puzzle_id', 'label', 'word']).doUpdateSet({ note: rest.note }),
        )
        .execute();
    },
    all: () => read(flags.where('list_id', 'is', null).orderBy('created_at')),
    onList: (listId, most) =>
      read(flags.where('list_id', '=', listId).orderBy('created_at', 'desc').limit(most)),
  };
}
