// A class plays a round in one room, from one address and under the usual rate limit. An update is one move as
// one player sees it, timed from the sending of the move.
import { once } from 'node:events';
import { get } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { LIVES } from '../../dist/game/play/rules.js';
import { seededRandom } from '../../dist/game/random.js';
import { openStore } from '../../dist/server/store/store.js';
import { KIPPER, percentile, round } from './measure.js';
import { onPostgres } from './postgres.js';
import { launch } from './traffic.js';

const PLAYERS = 200;

/** The longest think before a move. Five moves then take about 15 s, where people take minutes. */
const THINK_MS = 6000;

/** An update that is not seen this long after the last move never will be. */
const LAST_CALL_MS = 3000;

export default async function rooms(scratch) {
  const table = { SQLite: await playRound(join(scratch, 'kipper.db'), 1) };
  if (process.env.TEST_POSTGRES_URL)
    table['PostgreSQL, two servers'] = await onPostgres((url) => playRound(url, 2));
  return table;
}

async function playRound(DATABASE_URL, serverCount) {
  const servers = [];
  try {
    while (servers.length < serverCount)
      servers.push(await launch([KIPPER, 'serve'], { PORT: '0', DATABASE_URL }));
    const delays = await timeUpdates(servers, DATABASE_URL);
    return {
      updates: delays.length,
      '% within 1 s': Math.floor((10_000 * delays.filter((ms) => ms <= 1000).length) / delays.length) / 100,
      'p50 ms': round(percentile(delays, 0.5)),
      'p99 ms': round(percentile(delays, 0.99)),
      MB: servers[0].megabytes('VmHWM'),
    };
  } finally {
    await Promise.all(servers.map(({ stop }) => stop()));
  }
}

async function timeUpdates(servers, database) {
  const host = clientOf(servers[0].url);
  const { roomId } = await host.post('rooms', {});
  const players = [];
  for (let seat = 0; seat < PLAYERS; seat++) {
    const client = clientOf(servers[seat % servers.length].url);
    const { you } = await client.post(`rooms/${roomId}/join`, { name: `Pupil ${seat}` });
    players.push({ ...client, id: you.id, sentAt: [] });
  }

  const delays = [];
  const byId = new Map(players.map((player) => [player.id, player]));
  const watching = players.map((watcher) => {
    const seen = new Map();
    return watcher.watch(`rooms/${roomId}/events`, (scores) => {
      const now = performance.now();
      for (const { id, solved, livesLeft } of scores) {
        const moves = solved + LIVES - livesLeft;
        for (let move = seen.get(id) ?? 0; move < moves; move++) delays.push(now - byId.get(id).sentAt[move]);
        seen.set(id, moves);
      }
    });
  });
  await Promise.all(watching);

  await host.post(`rooms/${roomId}/next`, {});
  const games = await Promise.all(players.map(({ post }) => post('games', { mode: 'room', roomId })));
  const store = await openStore(database);
  const { categories, herrings } = (await store.puzzles.find(games[0].puzzleId).finally(store.close)).puzzle;
  const misses = herrings.slice(0, 2).map((herring) => [herring, ...categories[0].words.slice(1)]);
  const rows = [...misses, ...categories.map(({ words }) => words)];
  const playing = players.map(async ({ post, sentAt }, seat) => {
    const random = seededRandom(`seat ${seat}`);
    for (const row of rows) {
      await sleep(random() * THINK_MS);
      sentAt.push(performance.now());
      await post(`games/${games[seat].id}/submit`, { groups: [row] });
    }
  });
  await Promise.all(playing);
  await sleep(LAST_CALL_MS);
  return delays.concat(Array(PLAYERS * PLAYERS * rows.length - delays.length).fill(Infinity));
}

function clientOf(url) {
  const headers = { 'Content-Type': 'application/json', Cookie: '' };
  return {
    async post(path, body) {
      const response = await fetch(`${url}/api/${path}`, {
        method: 'POST',
        headers,
        body: JSON.stringify(body),
      });
      headers.Cookie ||= response.headers.getSetCookie()[0].split(';')[0];
      if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
      return response.json();
    },
    async watch(path, onScores) {
      const [stream] = await once(get(`${url}/api/${path}`, { headers }), 'response');
      let unread = [];
      stream.on('data', (bytes) => {
        unread.push(bytes);
        if (bytes.toString('latin1', bytes.length - 2) !== '\n\n') return;
        // Each event is whole, so of several that came together the last will do.
        const events = Buffer.concat(unread);
        const start = events.lastIndexOf('"roomId"');
        unread = [];
        if (start >= 0) onScores(scoresIn(events.subarray(start, events.indexOf('\n', start))));
      });
    },
  };
}

/** This process stands in for 200 devices, so it parses a scoreboard once and not for each. */
const parsed = [];
function scoresIn(bytes) {
  let known = parsed.find((other) => other.bytes.equals(bytes));
  if (!known) {
    known = { bytes, players: JSON.parse(`{${bytes}`).players };
    parsed.unshift(known);
    parsed.splice(4);
  }
  return known.players;
}
