import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KIPPER, percentile, round } from './measure.js';
import { launch, launchBare } from './traffic.js';

const ROUNDS = 5;
const START = `wrk.method = "POST"
wrk.headers["Content-Type"] = "application/json"
wrk.body = '{"mode":"random"}'`;

/** wrk leaves the cores to the server, as a client in Node does not. */
function wrk(url, ...flags) {
  const report = execFileSync('wrk', ['-t1', '-c32', '-d4s', ...flags, url], { encoding: 'utf8' });
  if (/Non-2xx|Socket errors/.test(report)) throw new Error(report);
  return Math.round(/Requests\/sec:\s*(\S+)/.exec(report)[1]);
}

export default async function start(scratch) {
  const script = join(scratch, 'start.lua');
  writeFileSync(script, START);
  const bare = await launchBare();
  const server = await launch([KIPPER, 'serve'], {
    PORT: '0',
    RATE_LIMIT: '0',
    DATABASE_URL: join(scratch, 'kipper.db'),
  });
  try {
    const measure = () => ({ games: wrk(`${server.url}/api/games`, '-s', script), bare: wrk(bare.url) });
    const [, ...rounds] = Array.from({ length: 1 + ROUNDS }, measure);
    const shares = rounds.map(({ games, bare }) => round((100 * games) / bare));
    return {
      'games a second': percentile(
        rounds.map(({ games }) => games),
        0.5,
      ),
      'bare requests a second': percentile(
        rounds.map(({ bare }) => bare),
        0.5,
      ),
      '% of bare, median': percentile(shares, 0.5),
      '% of bare, range': `${Math.min(...shares)} to ${Math.max(...shares)}`,
    };
  } finally {
    await Promise.all([bare.stop(), server.stop()]);
  }
}
