import { DAY_MS } from '../../game/calendar.ts';
import { mergeMembers } from './members.ts';
import type { Database } from './tables.ts';

/** Codes that let a second device become the same player as the first. */
export interface Transfers {
  /** A player has one unused code at a time. */
  offer(code: string, player: string, expiresAt: number): Promise<void>;
  /**
   * Gives the claimant's games, puzzles, lists and rooms to the player who offered a code, and returns that player. The two of
   * them may repeat the claim, and nobody else can make it.
   */
  claim(code: string, claimant: string, now: number): Promise<string | undefined>;
  /** The code that a player has used, if they still come as who they were before it. */
  claimedBy(claimant: string): Promise<string | undefined>;
  prune(now: number): Promise<void>;
}

/** A used code is remembered for as long as a browser may keep the claimant's old cookie. */
const CLAIM_KEPT_MS = 400 * DAY_MS;

export function transfersIn(db: Database): Transfers {
  return {
    async offer(code, player, expiresAt) {
      await db.deleteFrom('transfers').where('player', '=', player).where('claimant', 'is', null).execute();
      await db.insertInto('transfers').values({ id: code, player, expires_at: expiresAt }).execute();
    },
    claim: (code, claimant, now) =>
      db.transaction().execute(async (transaction) => {
        const offer = await transaction
          .updateTable('transfers')
          .set(({ fn, val }) => ({
            claimant: fn.coalesce('claimant', val(claimant)),
            expires_at: now + CLAIM_KEPT_MS,
          }))
          .where('id', '=', code)
          .where('expires_at', '>', now)
          .where((is) =>
            is.or([is('claimant', 'is', null), is('claimant', '=', claimant), is('player', '=', claimant)]),
          )
          .returning('player')
          .executeTakeFirst();
        if (offer && offer.player !== claimant) await merge(transaction, claimant, offer.player);
        return offer?.player;
      }),
    async claimedBy(claimant) {
      const used = await db
        .selectFrom('transfers')
        .select('id')
        .where('claimant', '=', claimant)
        .where('player', '!=', claimant)
        .executeTakeFirst();
      return used?.id;
    },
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
  await db.updateTable('transfers').set({ player: to }).where('player', '=', from).execute();
  await mergeMembers(db, from, to);
  for (const table of ['puzzles', 'lists'] as const)
    await db.updateTable(table).set({ maker: to }).where('maker', '=', from).execute();
}
