import type { Origin } from '../../game/category.ts';
import { newId } from '../ids.ts';
import type { Database } from './tables.ts';

/** A player's complaint about a category, or about one word in or beside it. */
export interface Flag {
  player: string;
  puzzleId: string;
  label: string;
  origin: Origin;
  word: string;
  isMember: boolean;
  note: string;
}

export interface Flags {
  /** The same flag a second time only replaces its note. */
  add(flag: Flag, now: number): Promise<void>;
  all(): Promise<Flag[]>;
}

export function flagsIn(db: Database): Flags {
  return {
    async add({ puzzleId, isMember, ...rest }, now) {
      await db
        .insertInto('flags')
        .values({
          ...rest,
          id: newId(now),
          puzzle_id: puzzleId,
          is_member: Number(isMember),
          created_at: now,
        })
        .onConflict((conflict) =>
          conflict.columns(['player', 'puzzle_id', 'label', 'word']).doUpdateSet({ note: rest.note }),
        )
        .execute();
    },
    async all() {
      const rows = await db.selectFrom('flags').selectAll().orderBy('created_at').execute();
      return rows.map(({ player, puzzle_id, label, origin, word, is_member, note }) => ({
        player,
        puzzleId: puzzle_id,
        label,
        origin,
        word,
        isMember: is_member === 1,
        note,
      }));
    },
  };
}
