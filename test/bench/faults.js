import { join } from 'node:path';
import { faultRun } from '../faults/fault-run.js';
import { onPostgres } from './postgres.js';

const FAULTS = 1000;

export default async function faults(scratch) {
  const run = async (database) => {
    const { wrong, ...counts } = await faultRun(database, { faults: FAULTS, seed: 'bench' });
    if (wrong.length > 0) process.exitCode = 1;
    for (const fault of wrong.slice(0, 5)) console.error(JSON.stringify(fault));
    return { ...counts, 'lost or doubled': wrong.length };
  };
  const table = { SQLite: await run(join(scratch, 'kipper.db')) };
  return process.env.TEST_POSTGRES_URL ? { ...table, PostgreSQL: await onPostgres(run) } : table;
}
