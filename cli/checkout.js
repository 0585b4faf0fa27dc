// What the npm scripts run in a checkout: install what is missing, build what is stale, then run
// `kipper` with any arguments. It is plain JavaScript because it runs before there is a compiler.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SOURCES = ['game', 'vectors', 'catalog', 'scraper', 'generator', 'server', 'public', 'cli'];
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
 * @returns {{ version?: string, packages: Record<string, { version: string, optional?: boolean }> }}
 */
function readJson(path) {
  return JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
}

/** @returns {boolean} */
function isInstalled() {
  return Object.entries(readJson('package-lock.json').packages).every(([folder, locked]) => {
    if (folder === '' || locked.optional) return true;
    const manifest = join(folder, 'package.json');
    return existsSync(join(ROOT, manifest)) && readJson(manifest).version === locked.version;
  });
}

/**
 * @param {string} path
 * @returns {number} when the file, or anything in the folder, last changed
 */
function lastChange(path) {
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

/** @returns {boolean} */
function isBuilt() {
  if (!existsSync(BUILD_STAMP)) return false;
  const built = lastChange(BUILD_STAMP);
  return [...SOURCES, 'package.json'].every((source) => lastChange(join(ROOT, source)) <= built);
}

// npm runs `prepare` as the last step of an install, which must not start another.
if (process.env.npm_lifecycle_event !== 'prepare' && !isInstalled()) {
  console.error('Installing dependencies…');
  npm('ci --include=dev');
}
if (!isBuilt()) {
  console.error('Building…');
  npm('run --silent build');
  writeFileSync(BUILD_STAMP, '');
}
if (process.argv.length > 2) await import(new URL('../dist/cli/kipper.js', import.meta.url).href);
