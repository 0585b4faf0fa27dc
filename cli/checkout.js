// What the npm scripts run in a checkout: install what is missing, build what is stale, then run
// `kipper` with any arguments. It is plain JavaScript because it runs before there is a compiler.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { nodeComplaint } from './node-floor.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SOURCES = [
  'files',
  'game',
  'vectors',
  'reader',
  'catalog',
  'scraper',
  'generator',
  'server',
  'public',
  'cli',
];
const BUILD_STAMP = join(ROOT, 'dist', '.built');

/**
 * Runs npm with its output on standard error, which keeps standard output for results.
 * @param {string} command
 * @returns {void}
 */
function npm(command) {
  const { status } = spawnSync(`npm ${command}`, { cwd: ROOT, shell: true, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`kipper: "npm ${command}" failed; its messages are above.`);
  process.exit(1);
}

/**
 * @param {string} path
 * @returns {{ version?: string, packages: Record<string, { version: string, optional?: boolean, dev?: boolean }> }}
 */
function readJson(path) {
  return JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
}

/**
 * @param {boolean} withTools whether the tools that build and test must be there too
 * @returns {boolean}
 */
function isInstalled(withTools) {
  return Object.entries(readJson('package-lock.json').packages).every(([folder, locked]) => {
    if (folder === '' || locked.optional || (locked.dev && !withTools)) return true;
    const manifest = join(folder, 'package.json');
    return existsSync(join(ROOT, manifest)) && readJson(manifest).version === locked.version;
  });
}

/**
 * By content and not by time, since hosts copy a built checkout to where it runs.
 * @param {string} path a file or a folder
 * @returns {string}
 */
function fingerprint(path) {
  const hash = createHash('sha256');
  if (!statSync(path).isDirectory()) return hash.update(readFileSync(path)).digest('hex');
  for (const name of readdirSync(path).sort()) hash.update(name).update(fingerprint(join(path, name)));
  return hash.digest('hex');
}

/** @returns {void} */
function buildIfStale() {
  const sources = [...SOURCES, 'package.json'].map((source) => fingerprint(join(ROOT, source))).join('\n');
  if (existsSync(BUILD_STAMP) && readFileSync(BUILD_STAMP, 'utf8') === sources) return;
  // A production install leaves out the tools, so they are borrowed for the build.
  const mustBorrow = !isInstalled(true);
  console.error('Building…');
  if (mustBorrow) npm('install --include=dev --ignore-scripts --no-save');
  npm('run --silent build');
  writeFileSync(BUILD_STAMP, sources);
  if (mustBorrow) npm('prune --omit=dev --ignore-scripts --no-save');
}

const complaint = nodeComplaint(process.versions.node);
if (complaint) {
  console.error(complaint);
  process.exit(1);
}
const hasCommand = process.argv.length > 2;
// npm runs `prepare` as the last step of an install, which must not start another. Tests need the tools.
if (process.env.npm_lifecycle_event !== 'prepare' && !isInstalled(!hasCommand)) {
  console.error('Installing dependencies…');
  npm('ci --include=dev');
}
buildIfStale();
if (hasCommand) await import(new URL('../dist/cli/kipper.js', import.meta.url).href);
