import type { Database } from './tables.ts';

/** Codes that let a second device become the same player as the first. */
export interface Transfers {
  /** A player has one code at a time. */
  offer(code: string, player: string, expiresAt: number): Promise<void>;
  /** Uses up a code, gives the claimant's games to the player who offered it, and returns that player. */
  claim(code: string, claimant: string, now: number): Promise<string | undefined>;
  prune(now: number): Promise<void>;
}

export function transfersIn(db: Database): Transfers {
  return {
    async offer(code, player, expiresAt) {
      await db.deleteFrom('transfers').where('player', '=', player).execute();
      await db.insertInto('transfers').values({ id: code, player, expires_at: expiresAt }).execute();
    },
    claim: (code, claimant, now) =>
      db.transaction().execute(async (transaction) => {
        const offer = await transaction
          .deleteFrom('transfers')
          .where('id', '=', code)
          .where('expires_at', '>', now)
          .returning('player')
          .executeTakeFirst();
        if (offer && offer.player !== claimant) await merge(transaction, claimant, offer.player);
        return offer?.player;
      }),
    async prune(now) {
      await db.deleteFrom('transfers').where('expires_at', '<=', now).execute();
    },
  };
}

async function merge(db: Database, from: string, to: string): Promise<void> {
  const dailies = await db
    .selectFrom('games')
    .select(['id', 'daily_date', 'finished_at'])
    .where('player', 'in', [from, to])
    .where('daily_date', 'is not', null)
    .execute();
  // Where both played one daily, the game that finished first stays the daily and the other is a replay.
  const taken = new Set<string | null>();
  const finish = ({ finished_at }: (typeof dailies)[number]): number =>
    finished_at ?? Number.MAX_SAFE_INTEGER;
  for (const { id, daily_date } of dailies.sort((a, b) => finish(a) - finish(b))) {
    if (taken.has(daily_date))
      await db.updateTable('games').set({ daily_date: null }).where('id', '=', id).execute();
    taken.add(daily_date);
  }
  await db.updateTable('games').set({ player: to }).where('player', '=', from).execute();
  await db.updateTable('puzzles').set({ maker: to }).where('maker', '=', from).execute();
}
