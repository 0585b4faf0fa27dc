import { join } from 'node:path';
import { newId } from '../../dist/server/ids.js';
import { openDatabase } from '../../dist/server/store/database.js';
import { KIPPER, round } from './measure.js';
import { fire, launch, launchBare, playAtOnce, startGames, submitRows } from './traffic.js';

const STORED_GAMES = 1_000_000;
const YEAR_MS = 365 * 86_400_000;

export default async function load(scratch) {
  const bare = await launchBare();
  await fire({ url: bare.url, duration: 2 });
  const [table, DATABASE_URL] = [{}, join(scratch, 'kipper.db')];

  const measure = async (store) => {
    const server = await launch([KIPPER, 'serve'], { PORT: '0', RATE_LIMIT: '0', DATABASE_URL });
    // A shared machine's speed drifts, so the yardstick is taken again beside each figure.
    const record = async (name, figures) => {
      const { rate } = await fire({ url: bare.url, duration: 3 });
      table[`${name}, ${store}`] = {
        ...figures,
        'bare rate': rate,
        '% of bare': round((100 * figures.rate) / rate),
        MB: server.megabytes(),
      };
    };
    const games = [];
    await startGames(server.url);
    await record('start', await startGames(server.url, games));
    await record('submit', await submitRows(server.url, games));
    await record('200 players, a move a second', await playAtOnce(server.url, 200, 1));
    await record('200 players, flat out', await playAtOnce(server.url, 200));
    await server.stop();
  };
  await measure('new store');
  await fillStore(DATABASE_URL);
  await measure('a million games');
  await bare.stop();
  return table;
}

/** Adds a year of finished games, ten a player, as copies of a real one. */
async function fillStore(url) {
  const db = await openDatabase(url);
  const model = await db
    .selectFrom('games')
    .selectAll()
    .where('status', '=', 'lost')
    .executeTakeFirstOrThrow();
  for (let count = 0; count < STORED_GAMES; count += 500) {
    const time = Date.now() - YEAR_MS * (1 - count / STORED_GAMES);
    const players = Array.from({ length: 50 }, () => newId(time));
    const rows = Array.from({ length: 500 }, (_, index) => ({
      ...model,
      id: newId(time),
      puzzle_id: newId(time),
      player: players[index % 50],
      started_at: time,
    }));
    await db.insertInto('games').values(rows).execute();
  }
  await db.destroy();
}
