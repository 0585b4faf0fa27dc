import { Kysely, sql } from 'kysely';
import { isPostgres, withoutPassword } from '../settings.ts';
import { migrate } from './migrations.ts';
import type { Database, Tables } from './tables.ts';

const CAUSES: [RegExp, string][] = [
  [/ECONNREFUSED/, 'the connection was refused'],
  [/ENOTFOUND|EAI_AGAIN/, 'the host was not found'],
  [/SQLITE_NOTADB|not a database/, 'it is not a SQLite database'],
  [
    /EACCES|EROFS|EEXIST|ENOTDIR|ENOENT|READONLY|readonly|CANTOPEN|unable to open/i,
    'the file or its folder cannot be written',
  ],
];

export interface OpenOptions {
  /** How long to wait for a lock, a connection or an answer. Each database has its own default. */
  timeoutMs?: number;
  /** For reading what is there, which any encoding allows. */
  anyEncoding?: boolean;
}

/** Opens a SQLite path or a PostgreSQL address, brings its tables up to date, and proves that it takes writes. */
export async function openDatabase(
  url: string,
  { timeoutMs, anyEncoding }: OpenOptions = {},
): Promise<Database> {
  let db: Database | undefined;
  try {
    const dialect = isPostgres(url)
      ? (await import('./postgres.ts')).postgresDialect(url, timeoutMs)
      : (await import('./sqlite.ts')).sqliteDialect(url, timeoutMs);
    db = new Kysely<Tables>({ dialect });
    if (isPostgres(url) && !anyEncoding) await refuseUnlessUtf8(db);
    await migrate(db);
    await takeLock(db, 'opened', Date.now());
    return db;
  } catch (error) {
    await db?.destroy();
    const { code = '', message } = error as NodeJS.ErrnoException;
    const cause = CAUSES.find(([pattern]) => pattern.test(`${code} ${message}`))?.[1] ?? message;
    throw new Error(`Cannot use the database ${withoutPassword(url)}: ${cause}.`, { cause: error });
  }
}

async function refuseUnlessUtf8(db: Database): Promise<void> {
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(db);
  const [{ server_encoding: encoding }] = rows;
  if (encoding === 'UTF8') return;
  throw new Error(
    `its encoding is ${encoding}, and puzzles in any script need UTF8. Make another with ` +
      '"createdb -E UTF8 -T template0", and move any games to it with "kipper db copy"',
  );
}

/** Holds a named lock until the transaction ends, across all servers. */
export async function takeLock(db: Database, id: string, now: number): Promise<void> {
  await db
    .insertInto('locks')
    .values({ id, taken_at: now })
    .onConflict((conflict) => conflict.column('id').doUpdateSet({ taken_at: now }))
    .execute();
}
