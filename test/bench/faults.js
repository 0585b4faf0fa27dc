import { join } from 'node:path';
import pg from 'pg';
import { faultRun } from '../faults/fault-run.js';

const FAULTS = 1000;

export default async function faults(scratch) {
  const run = async (database) => {
    const { wrong, ...counts } = await faultRun(database, { faults: FAULTS, seed: 'bench' });
    if (wrong.length > 0) process.exitCode = 1;
    for (const fault of wrong.slice(0, 5)) console.error(JSON.stringify(fault));
    return { ...counts, 'lost or doubled': wrong.length };
  };
  const table = { SQLite: await run(join(scratch, 'kipper.db')) };
  if (!process.env.TEST_POSTGRES_URL) return table;

  const url = new URL(process.env.TEST_POSTGRES_URL);
  const [owner, name] = [new pg.Client(url.href), `kipper_bench_${process.pid}`];
  url.pathname = name;
  await owner.connect();
  await owner.query(`create database ${name}`);
  try {
    return { ...table, PostgreSQL: await run(url.href) };
  } finally {
    await owner.query(`drop database ${name} with (force)`);
    await owner.end();
  }
}
