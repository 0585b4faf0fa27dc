import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import autocannon from 'autocannon';

const SECONDS = 6;
const CONNECTIONS = 20;
const JSON_TYPE = { 'Content-Type': 'application/json' };
const START = { method: 'POST', path: '/api/games', headers: JSON_TYPE, body: '{"mode":"random"}' };

export async function launch(args, env) {
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'ignore'] });
  const [line] = await once(child.stdout, 'data');
  return {
    url: /http:\S+/.exec(line)[0],
    /** Now, or with `VmHWM` at its peak. Linux only. */
    megabytes: (field = 'VmRSS') =>
      process.platform === 'linux'
        ? Math.round(
            new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1] /
              1024,
          )
        : undefined,
    stop: () => child.kill() && once(child, 'exit'),
  };
}

export const launchBare = () => launch([fileURLToPath(new URL('bare-express.js', import.meta.url))]);

/** Requests a second, with how slow the slowest were and how many failed. */
export async function fire(options) {
  const started = performance.now();
  const { requests, latency, errors, non2xx } = await autocannon({
    connections: CONNECTIONS,
    duration: SECONDS,
    sampleInt: 50,
    ...options,
  });
  return {
    rate: Math.round((1000 * requests.total) / (performance.now() - started)),
    p99: latency.p99,
    errors: errors + non2xx,
  };
}

/** Starts games, each for a new player, and adds them to `games`. */
export function startGames(url, games = []) {
  return fire({
    url,
    requests: [
      { ...START, onResponse: (_status, body, _context, headers) => games.push(seatOf(body, headers)) },
    ],
  });
}

/** Submits three different rows in each game, so that every submit is judged and written. */
export function submitRows(url, games) {
  let sent = 0;
  const setupRequest = (request) => ({
    ...request,
    ...submitOf(games[sent % games.length], Math.floor(sent++ / games.length) % 3),
  });
  return fire({ url, amount: 3 * games.length - CONNECTIONS, requests: [{ setupRequest }] });
}

/** Each player starts a game, submits three rows and gives up, over and over: `pace` requests a second, or flat out. */
export function playAtOnce(url, players, pace) {
  const asPlayer = (build) => ({ setupRequest: (request, { seat }) => ({ ...request, ...build(seat) }) });
  const requests = [
    {
      ...START,
      onResponse: (_status, body, context, headers) =>
        Object.assign(context, { seat: seatOf(body, headers) }),
    },
    ...[0, 1, 2].map((turn) => asPlayer((seat) => submitOf(seat, turn))),
    asPlayer((seat) => ({ ...submitOf(seat, 0), path: `/api/games/${seat.id}/give-up`, body: '{}' })),
  ];
  return fire({
    url,
    connections: players,
    connectionRate: pace,
    ignoreCoordinatedOmission: pace && true,
    duration: 2 * SECONDS,
    requests,
  });
}

function seatOf(body, headers) {
  const { id, words } = JSON.parse(body);
  return { id, words, cookie: headers['Set-Cookie'].split(';')[0] };
}

function submitOf({ id, words, cookie }, turn) {
  const body = JSON.stringify({ groups: [words.slice(4 * turn, 4 * turn + 4)] });
  return { method: 'POST', path: `/api/games/${id}/submit`, headers: { ...JSON_TYPE, Cookie: cookie }, body };
}
