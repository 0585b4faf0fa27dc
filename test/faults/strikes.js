// The faults of the fault run. Each strikes, lasts `ms`, and is over when it returns.
import { spawnSync } from 'node:child_process';
import { renameSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'libsql';
import pg from 'pg';

/** Linux can limit the size of a running process's files, which fails its writes as a full disk does. */
const CAN_FILL_DISK = spawnSync('prlimit', ['--version']).status === 0;

/** Messages to PostgreSQL, and then its answers. */
const STALLED = [/commit/, /insert/, /update/, /BEGIN/, /COMMIT/, /INSERT/, /UPDATE/];

const EITHER = {
  'kill -9': ({ server }) => server.restart(),
  async 'server stalled'({ server, ms }) {
    server.child.kill('SIGSTOP');
    await sleep(ms);
    server.child.kill('SIGCONT');
  },
  'replies cut': ({ server }) => server.dropRequests(),
};

export const SQLITE_FAULTS = {
  ...EITHER,
  async 'lock held'({ database, ms }) {
    const other = new Sqlite(database);
    other.exec('pragma busy_timeout = 10000; begin immediate');
    await sleep(ms);
    other.exec('commit');
    other.close();
  },
  async 'file refused'({ database, ms }) {
    renameSync(database, `${database}.away`);
    await sleep(ms);
    renameSync(`${database}.away`, database);
  },
  ...(CAN_FILL_DISK && {
    async 'disk full'({ server, ms, random }) {
      const limit = (bytes) => spawnSync('prlimit', [`--pid=${server.child.pid}`, `--fsize=${bytes}:`]);
      limit(Math.floor(random() * 100_000));
      await sleep(ms);
      limit('unlimited');
    },
  }),
};

export const POSTGRES_FAULTS = {
  ...EITHER,
  async 'lock held'({ database, ms }) {
    const other = new pg.Client(database);
    await other.connect();
    await other.query('begin; lock table games in exclusive mode');
    await sleep(ms);
    await other.end();
  },
  async 'message stalled'({ relay, ms, random }) {
    relay.stall(STALLED[Math.floor(random() * STALLED.length)], () => sleep(ms));
    await sleep(ms);
  },
  async 'begin stalled'({ relay, ms, timeoutMs }) {
    relay.stall(/begin/, () => sleep(timeoutMs + ms));
    await sleep(3 * timeoutMs + ms);
  },
  'connections silent': ({ relay }) => relay.silence(),
  'connections cut': ({ relay }) => relay.cut(),
  async 'connections refused'({ relay, ms }) {
    relay.refuse(true);
    relay.cut();
    await sleep(ms);
    relay.refuse(false);
  },
};
