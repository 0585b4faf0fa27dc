import {
  type CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely';
import { inBatches } from './batches.ts';
import { patiently, sqliteFile } from './sqlite-file.ts';

/** How long a query waits for another process, such as a second server, to finish its write. */
const BUSY_TIMEOUT_MS = 3000;

/** SQLite can roll back a change of schema, though Kysely does not count on it. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

export function sqliteDialect(path: string, timeoutMs = BUSY_TIMEOUT_MS): Dialect {
  return {
    createDriver: () => sqliteDriver(path, timeoutMs),
    createAdapter: () => new TransactionalAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}

/** All callers share one connection. A transaction has it alone; other writes are committed in batches. */
function sqliteDriver(path: string, timeoutMs: number): Driver {
  const file = sqliteFile(path);
  let transaction: { owner: DatabaseConnection; ended: Promise<void>; end(): void } | undefined;

  /** `work` must not wait, so that nobody sees what it has not committed. */
  const whenFree = <Result>(work: () => Result): Promise<Result> =>
    patiently(timeoutMs, async () => {
      while (transaction) await transaction.ended;
      return work();
    });
  const write = inBatches((queries: CompiledQuery[]) =>
    whenFree(() => {
      file.begin();
      const results = queries.map(file.run);
      file.commit();
      return results;
    }),
  );

  return {
    init: async () => {},
    async acquireConnection() {
      const connection: DatabaseConnection = {
        async executeQuery<Row>(compiled: CompiledQuery) {
          if (transaction?.owner === connection) return file.run<Row>(compiled);
          // Raw SQL is run as it is, since `vacuum` cannot be part of a transaction.
          const isWrite = !['SelectQueryNode', 'RawNode'].includes(compiled.query.kind);
          return (isWrite ? write(compiled) : whenFree(() => file.run(compiled))) as Promise<
            QueryResult<Row>
          >;
        },
        streamQuery() {
          throw new Error('The store does not stream queries.');
        },
      };
      return connection;
    },
    beginTransaction: (owner) =>
      whenFree(() => {
        file.begin();
        let end = (): void => {};
        const ended = new Promise<void>((resolve) => {
          end = resolve;
        });
        transaction = { owner, ended, end };
      }),
    commitTransaction: async () => file.commit(),
    async rollbackTransaction(connection) {
      if (transaction?.owner === connection) file.abandon();
    },
    async releaseConnection(connection) {
      if (transaction?.owner !== connection) return;
      transaction.end();
      transaction = undefined;
    },
    destroy: () => whenFree(file.abandon),
  };
}
