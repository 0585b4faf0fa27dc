import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { sql } from 'kysely';
import { stagingPath } from '../../files/atomic-write.ts';
import { isPostgres } from '../settings.ts';
import { openDatabase } from './database.ts';
import type { Database } from './tables.ts';

const COPIED = ['puzzles', 'lists', 'rooms', 'members', 'rounds', 'games', 'flags', 'transfers'] as const;

/** Rows in one insert: few enough for both databases' limits on parameters. */
const BATCH = 500;

/** A list may run to megabytes. */
const LIST_BATCH = 10;

/** Opens a database that must be there already, so that a mistyped path makes no empty one. */
export async function openExisting(url: string): Promise<Database> {
  if (!isPostgres(url) && !existsSync(url))
    throw new Error(`There is no database at ${url}. Set DATABASE_URL.`);
  return openDatabase(url, { anyEncoding: true });
}

/** Copies a SQLite store, as it is at one moment, to a new file. Servers may go on using it. */
export async function backUp(url: string, path: string): Promise<void> {
  if (isPostgres(url)) throw new Error('db backup is for SQLite. Back up PostgreSQL with pg_dump.');
  if (existsSync(path)) throw new Error(`${path} exists already. Name a new file.`);
  const db = await openExisting(url);
  const staging = stagingPath(path);
  try {
    mkdirSync(dirname(path), { recursive: true });
    await sql`vacuum into ${staging}`.execute(db);
    renameSync(staging, path);
  } catch (error) {
    throw new Error(`Cannot write the backup ${path}: ${(error as Error).message}.`, { cause: error });
  } finally {
    if (existsSync(staging)) rmSync(staging);
    await db.destroy();
  }
}

/** Copies every row to an unused store, all or nothing, and says how many each table had. */
export async function copyStore(fromUrl: string, toUrl: string): Promise<Record<string, number>> {
  const from = await openExisting(fromUrl);
  let to: Database | undefined;
  try {
    to = await openDatabase(toUrl);
    return await to.transaction().execute(async (transaction) => {
      const counts: Record<string, number> = {};
      for (const table of COPIED) counts[table] = await copyTable(from, transaction, table);
      return counts;
    });
  } finally {
    await Promise.all([from.destroy(), to?.destroy()]);
  }
}

async function copyTable(from: Database, to: Database, table: (typeof COPIED)[number]): Promise<number> {
  // Two stores may each have dealt their own daily for a date, and no merge could keep both.
  if (await to.selectFrom(table).select('id').limit(1).executeTakeFirst()) {
    throw new Error(`The target already holds ${table}. Copy into a database that Kipper has not used.`);
  }
  for (let [count, after] = [0, '']; ; ) {
    const rows = await from
      .selectFrom(table)
      .selectAll()
      .where('id', '>', after)
      .orderBy('id')
      .limit(table === 'lists' ? LIST_BATCH : BATCH)
      .execute();
    if (rows.length === 0) return count;
    await to.insertInto(table).values(rows).execute();
    [count, after] = [count + rows.length, rows[rows.length - 1].id];
  }
}
