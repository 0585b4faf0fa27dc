import { type Dialect, PostgresDialect, type PostgresPoolClient } from 'kysely';
import pg from 'pg';

/** A database that is silent for this long is away, and the player is told so. */
const CONNECT_TIMEOUT_MS = 3000;
const QUERY_TIMEOUT_MS = 10_000;

/** How many query timeouts a transaction may sit idle for. A daily is dealt inside one. */
const IDLE_TIMEOUTS = 3;

export function postgresDialect(connectionString: string, timeoutMs?: number): Dialect {
  const queryTimeoutMs = timeoutMs ?? QUERY_TIMEOUT_MS;
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: timeoutMs ?? CONNECT_TIMEOUT_MS,
    query_timeout: queryTimeoutMs,
    // When one connection goes silent the idle ones have too, so none is kept longer than it takes to find out.
    idleTimeoutMillis: queryTimeoutMs,
    keepAlive: true,
  });
  // A dropped connection fails its query, and the pool replaces it. Unheard, it would also end the process.
  const ignore = (): void => {};
  pool.on('error', ignore).on('connect', (client) => {
    client.on('error', ignore);
    // A silent database never answers a goodbye, and waiting for it would keep the socket for ever.
    client.connection.stream.once('finish', () => client.connection.stream.destroy());
  });
  return new PostgresDialect({
    pool: { connect: async () => untilFailure(await pool.connect(), queryTimeoutMs), end: () => pool.end() },
  });
}

/**
 * Lends a connection until a query on it fails, and then closes it. A query that timed out may still
 * arrive, and if it was a `begin`, later writes would join a transaction that nobody commits.
 */
function untilFailure(client: pg.PoolClient, timeoutMs: number): PostgresPoolClient {
  let failure: Error | undefined;
  // The database may never hear that the connection was closed, and must not keep its locks for ever.
  const begin = `begin; set local idle_in_transaction_session_timeout = ${IDLE_TIMEOUTS * timeoutMs}`;
  const query = async (sql: string, parameters: unknown[]): Promise<pg.QueryResult> => {
    if (failure) throw failure;
    try {
      return await client.query(sql === 'begin' ? begin : sql, parameters);
    } catch (error) {
      failure = error as Error;
      throw error;
    }
  };
  // The type also asks for cursors, which the store never opens.
  return { query, release: () => client.release(failure) } as unknown as PostgresPoolClient;
}
