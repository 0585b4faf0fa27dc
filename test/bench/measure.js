import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { SHIPPED_DATA } from '../../dist/catalog/data-folder.js';
import { PACKAGE_ROOT } from '../../dist/catalog/package-root.js';

export const KIPPER = join(PACKAGE_ROOT, 'dist/cli/kipper.js');
export const VECTORS = process.env.BENCH_VECTORS ?? join(SHIPPED_DATA, 'vectors.npy');

export const round = (value) => Number(value.toPrecision(3));
export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];

export const median = (values) => percentile(values, 0.5);

/** How often a ratio that swings is measured. */
export const RUNS = 5;

/** "0.75 (0.71 to 0.82)": the median and the range. */
export function spread(ratios) {
  const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)];
  return `${middle.toFixed(2)} (${least.toFixed(2)} to ${most.toFixed(2)})`;
}

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.cpuUsage().user,process.resourceUsage().maxRSS))';

/** Runs a command, and gives its output, its wall time and its peak memory. */
export function kipper(...args) {
  const run = attempt(...args);
  if (run.status !== 0) throw new Error(run.stderr);
  return run;
}

/** The same for a command that may fail. */
export function attempt(...args) {
  return measure(KIPPER, args);
}

/** The same, for any build's `dist/cli/kipper.js`. */
export function measure(command, args) {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_MEMORY, command, ...args],
    { encoding: 'utf8' },
  );
  const [microseconds, kilobytes] = stderr.trim().split('\n').at(-1).split(' ');
  return {
    status,
    stderr,
    stdout,
    seconds: round((performance.now() - started) / 1000),
    cpuSeconds: round(microseconds / 1e6),
    MB: Math.round(kilobytes / 1024),
  };
}

/** Runs a script in Debian's Python and gives the number that it prints; undefined if it lacks the module. */
export function python(module, script, ...args) {
  // Left to itself, OpenBLAS picks its fastest kernel.
  const { OPENBLAS_CORETYPE: _type, OPENBLAS_L2_SIZE: _size, ...env } = process.env;
  const run = (code) => spawnSync('/usr/bin/python3', ['-c', code, ...args], { env, encoding: 'utf8' });
  if (run(`import ${module}`).status !== 0) return undefined;
  const { status, stdout, stderr } = run(`import ${module}, sys, time\n${script}`);
  if (status !== 0) throw new Error(stderr);
  return round(Number(stdout));
}
