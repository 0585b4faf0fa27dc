import Sqlite from 'libsql';
import pg from 'pg';
import { isPostgres } from '../../dist/server/settings.js';

/**
 * Reads games on a connection of its own, which sees only what is committed. A server may read back
 * its own uncommitted writes, and commit them by luck before it is next killed.
 */
export async function startWitness(database) {
  const progressIn = (row) => row && JSON.parse(row.progress);
  if (isPostgres(database)) {
    const pool = new pg.Pool({ connectionString: database });
    // A pool that has ended may not have closed its sockets when the database is dropped.
    pool.on('error', () => {});
    return {
      see: async (id) =>
        progressIn((await pool.query('select progress from games where id = $1', [id])).rows[0]),
      close: () => pool.end(),
    };
  }
  const file = new Sqlite(database);
  file.exec('pragma busy_timeout = 10000');
  const select = file.prepare('select progress from games where id = ?');
  return { see: async (id) => progressIn(select.all(id)[0]), close: () => file.close() };
}
