import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { CompiledQuery, QueryResult } from 'kysely';
import Sqlite from 'libsql';

/** A SQLite file, through a connection that is thrown away whenever its state is in doubt. */
export interface SqliteFile {
  run<Row>(query: CompiledQuery): QueryResult<Row>;
  /** Takes the write lock, or fails at once if another process has it. */
  begin(): void;
  commit(): void;
  /** Undoes any transaction, and lets go of the connection. The next call opens another. */
  abandon(): void;
}

/** A commit is on the disk before it is answered. Checkpoints are a quarter as frequent as by default. */
const PRAGMAS = 'pragma journal_mode = wal; pragma synchronous = full; pragma wal_autocheckpoint = 4000';

/** How often a lock that another process holds is tried again. */
const RETRY_MS = 5;

export function sqliteFile(path: string): SqliteFile {
  const identity = (): bigint | undefined => statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
  const statements = new Map<string, { statement: Sqlite.Statement<unknown[]>; isReader: boolean }>();
  let connection: Sqlite.Database | undefined;
  let opened: bigint | undefined;

  // Writes to a deleted file succeed, and are gone when it is closed.
  const refuseIfGone = (): void => {
    if (opened !== undefined && identity() !== opened) throw new Error(`${path} was deleted or replaced`);
  };
  const connect = (): Sqlite.Database => {
    if (connection) return connection;
    refuseIfGone();
    mkdirSync(dirname(path), { recursive: true });
    connection = new Sqlite(path);
    connection.exec(PRAGMAS);
    opened = identity();
    return connection;
  };
  const abandon = (): void => {
    const old = connection;
    connection = undefined;
    statements.clear();
    // Closing is not enough: the locks stay until the statements are collected as garbage.
    try {
      if (old?.inTransaction) old.exec('rollback');
    } finally {
      old?.close();
    }
  };
  // libsql does not reset a statement that failed, and nothing after it on that connection is committed.
  const orAbandon = <Result>(work: (database: Sqlite.Database) => Result): Result => {
    try {
      return work(connect());
    } catch (error) {
      abandon();
      throw error;
    }
  };
  const prepare = (database: Sqlite.Database, sql: string) => {
    const statement = database.prepare<unknown[]>(sql);
    const prepared = { statement, isReader: statement.reader };
    statements.set(sql, prepared);
    return prepared;
  };

  return {
    run: <Row>({ sql, parameters }: CompiledQuery) =>
      orAbandon((database): QueryResult<Row> => {
        const { statement, isReader } = statements.get(sql) ?? prepare(database, sql);
        if (isReader) return { rows: statement.all(parameters) as Row[] };
        return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
      }),
    begin() {
      const database = orAbandon((ready) => ready);
      try {
        database.exec('begin immediate');
      } catch (error) {
        // `exec` keeps no statement, so being turned away leaves the connection as it was.
        if (!isBusy(error)) abandon();
        throw error;
      }
    },
    commit: () =>
      orAbandon((database) => {
        database.exec('commit');
        refuseIfGone();
      }),
    abandon,
  };
}

/** Tries again for as long as another process has the file. SQLite's own wait would stop the whole server. */
export async function patiently<Result>(
  timeoutMs: number,
  attempt: () => Result | Promise<Result>,
): Promise<Result> {
  const deadline = performance.now() + timeoutMs;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (!isBusy(error) || performance.now() >= deadline) throw error;
      await sleep(RETRY_MS);
    }
  }
}

function isBusy(error: unknown): boolean {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return code.startsWith('SQLITE_BUSY') || message.includes('database is locked');
}
