import { Kysely } from 'kysely';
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

/** Opens a SQLite path or a PostgreSQL address, brings its tables up to date, and proves that it takes writes. */
export async function openDatabase(url: string): Promise<Database> {
  let db: Database | undefined;
  try {
    const dialect = isPostgres(url)
      ? (await import('./postgres.ts')).postgresDialect(url)
      : (await import('./sqlite.ts')).sqliteDialect(url);
    db = new Kysely<Tables>({ dialect });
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

/** Holds a named lock until the transaction ends, across all servers. */
export async function takeLock(db: Database, id: string, now: number): Promise<void> {
  await db
    .insertInto('locks')
    .values({ id, taken_at: now })
    .onConflict((conflict) => conflict.column('id').doUpdateSet({ taken_at: now }))
    .execute();
}
