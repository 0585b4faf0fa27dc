import pg from 'pg';

/** Runs on an empty database beside that of TEST_POSTGRES_URL, and drops it afterwards. */
export async function onPostgres(run) {
  const url = new URL(process.env.TEST_POSTGRES_URL);
  const [owner, name] = [new pg.Client(url.href), `kipper_bench_${process.pid}`];
  url.pathname = name;
  await owner.connect();
  await owner.query(`create database ${name}`);
  try {
    return await run(url.href);
  } finally {
    await owner.query(`drop database ${name} with (force)`);
    await owner.end();
  }
}
