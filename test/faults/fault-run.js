// Several players play on the built server while seeded faults strike. The tests and the benchmark share it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PACKAGE_ROOT } from '../../dist/catalog/package-root.js';
import { seededRandom, shuffled } from '../../dist/game/random.js';
import { isPostgres } from '../../dist/server/settings.js';
import { createPlayer } from './player.js';
import { startRelay } from './relay.js';
import { POSTGRES_FAULTS, SQLITE_FAULTS } from './strikes.js';
import { startWitness } from './witness.js';

const PLAYERS = 5;

/** Gives how many faults struck, how many writes were answered and retried, and every answer that proved wrong. */
export async function faultRun(database, { faults, seed, timeoutMs = 100 }) {
  const random = seededRandom(seed);
  const relay = isPostgres(database) ? await startRelay(database) : undefined;
  const server = serverOn(relay?.url ?? database, timeoutMs);
  const { 'kill -9': kill, ...others } = relay ? POSTGRES_FAULTS : SQLITE_FAULTS;
  // A server's first list takes seconds. It is spared kills until then, and meets every other fault.
  const mild = Object.values(others);
  const strikes = [kill, ...mild];
  const players = Array.from({ length: PLAYERS }, (_, seat) =>
    createPlayer(server, (id) => witness.see(id), seededRandom(`${seed} ${seat}`)),
  );
  let [struck, witness] = [0];

  const strikeAll = async () => {
    // Dealt like cards, so that even a short run has every kind.
    for (let pack = []; struck < faults; struck++) {
      if (pack.length === 0)
        pack = shuffled(players.some(({ isStarved }) => isStarved()) ? mild : strikes, random);
      await sleep(random() * 1.5 * timeoutMs);
      // Three in four outlast the timeout.
      await pack.pop()({ server, relay, database, random, timeoutMs, ms: (0.5 + 2 * random()) * timeoutMs });
    }
  };
  try {
    await server.restart();
    witness = await startWitness(database);
    await Promise.all(players.map((player) => player.prepare()));
    await Promise.all([
      strikeAll(),
      ...players.map((player, seat) => player.play(() => struck >= faults, seat === 0)),
    ]);
    // Whatever was answered but not committed dies here.
    await server.restart();
    await Promise.all(players.map((player) => player.check()));
  } finally {
    struck = faults;
    await server.kill();
    await witness?.close();
    relay?.close();
  }
  const sum = (name) => players.reduce((total, { tally }) => total + tally[name], 0);
  const wrong = players.flatMap(({ tally }) => tally.wrong);
  return { faults, answered: sum('answered'), retried: sum('retried'), wrong };
}

function serverOn(DATABASE_URL, timeoutMs) {
  const env = {
    DATABASE_URL,
    DATABASE_TIMEOUT_MS: `${timeoutMs}`,
    // The shipped data would make each restart take a second.
    DATA_DIR: join(PACKAGE_ROOT, 'test/released/data'),
    PORT: '0',
    RATE_LIMIT: '0',
    LOG_LEVEL: 'silent',
  };
  const asking = new Set();
  let [url, ended] = [];
  const server = {
    kill() {
      url = undefined;
      server.child?.kill('SIGKILL');
      return ended;
    },
    /** With so short a timeout a start may fail, as a host's supervisor would find, and is tried again. */
    async restart() {
      await server.kill();
      for (let tries = 0; !url; tries++) {
        server.child = spawn(process.execPath, [join(PACKAGE_ROOT, 'dist/cli/kipper.js'), 'serve'], { env });
        ended = once(server.child, 'exit');
        const said = String(
          await Promise.race([server.child.stdout, server.child.stderr].map((out) => once(out, 'data'))),
        );
        url = /^Kipper is at (\S+)/.exec(said)?.[1];
        if (!url && tries === 30) throw new Error(said);
      }
    },
    dropRequests() {
      for (const request of asking) request.abort();
    },
    /** Undefined if no answer came. */
    async ask(path, body, headers, method = body ? 'POST' : 'GET') {
      const request = new AbortController();
      asking.add(request);
      try {
        const options = {
          method,
          body: JSON.stringify(body),
          headers,
          signal: request.signal,
        };
        const response = await fetch(url + path, options);
        const json = await (path.startsWith('/api/') ? response.json() : response.text());
        return { status: response.status, json, cookie: response.headers.getSetCookie()[0]?.split(';')[0] };
      } catch {
        return undefined;
      } finally {
        asking.delete(request);
      }
    },
  };
  return server;
}
