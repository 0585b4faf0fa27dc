import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { expect, test } from 'vitest';
import { newPostgres, newSqlite, POSTGRES_URL } from '../support/databases.ts';
import { read } from '../support/folders.ts';
import { rowsOf } from '../support/puzzle.ts';
import { newPlayer, startServer } from '../support/server.ts';

const HERE = import.meta.dirname;
const { now, cookie, code, made, paused, answers } = JSON.parse(read(HERE, 'answers.json'));

async function onSqlite() {
  const path = await newSqlite();
  copyFileSync(join(HERE, 'store.sqlite'), path);
  return path;
}

async function onPostgres() {
  const url = await newPostgres();
  const client = new pg.Client(url);
  await client.connect();
  await client.query(read(HERE, 'store.postgres.sql')).finally(() => client.end());
  return url;
}

test.for([onSqlite, onPostgres])(
  'a released store opens whole, and plays on: %o',
  async (restore, { skip }) => {
    skip(restore === onPostgres && !POSTGRES_URL);
    const server = await startServer({ DATABASE_URL: await restore(), now });
    const player = newPlayer(server.url, { cookie });
    for (const [path, answer] of Object.entries(answers))
      expect((await player.get(path)).body).toMatchObject(answer);

    await player.move(paused, 'resume');
    expect((await player.submit(paused, rowsOf(await server.answerTo(paused)))).body.game.status).toBe('won');
    expect((await player.start()).words).toHaveLength(16);
    const other = server.player();
    expect((await other.start({ mode: 'puzzle', puzzleId: made.puzzleId })).title).toBe('Seasons 春');
    await other.post('/api/transfers/claim', { code });
    expect((await other.get('/api/stats')).body.won).toBe(2);
    expect((await other.get('/api/puzzles')).body.puzzles).toMatchObject([{ ...made, title: 'Seasons 春' }]);
    expect((await other.put(`/api/puzzles/${made.puzzleId}`, { title: '夏' })).body.title).toBe('夏');
  },
);
