import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Dialect, SqliteAdapter, SqliteDialect, type SqliteStatement } from 'kysely';
import Sqlite from 'libsql';

/** How long a write waits for another process, such as a second server, to finish its own. */
const BUSY_TIMEOUT_MS = 3000;

/** Each checkpoint waits for the disk, so they are made a quarter as often as by default. */
const CHECKPOINT_PAGES = 4000;

/** SQLite can roll back a change of schema, though Kysely does not count on it. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

export function sqliteDialect(path: string): Dialect {
  mkdirSync(dirname(path), { recursive: true });
  const database = new Sqlite(path);
  // With a write-ahead log, a commit is with the operating system before it is answered: it outlives the process.
  database.exec(
    `pragma busy_timeout = ${BUSY_TIMEOUT_MS}; pragma journal_mode = wal; pragma synchronous = normal`,
  );
  database.exec(`pragma wal_autocheckpoint = ${CHECKPOINT_PAGES}`);

  const statements = new Map<string, SqliteStatement>();
  const prepare = (sql: string): SqliteStatement => {
    // Every transaction here writes, and one that took its lock late could not wait for it.
    const statement =
      statements.get(sql) ?? (database.prepare(sql === 'begin' ? 'begin immediate' : sql) as SqliteStatement);
    statements.set(sql, statement);
    return statement;
  };
  const dialect = new SqliteDialect({ database: { prepare, close: () => database.close() } });
  return Object.assign(dialect, { createAdapter: () => new TransactionalAdapter() });
}
