import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { PACKAGE_ROOT } from '../../catalog/package-root.ts';
import { SMALL_DATA } from './data.ts';

interface Options {
  env?: Record<string, string>;
  cwd?: string;
  input?: string;
}

/** Starts the built command, with none of this shell's settings. */
export function launch(args: string[], { env, cwd, input = '' }: Options = {}) {
  const child = spawn(process.execPath, [join(PACKAGE_ROOT, 'dist/cli/kipper.js'), ...args], {
    cwd,
    env: { ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.end(input);
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  return { child, output, ended };
}

export const kipper = (args: string[], options?: Options) => launch(args, options).ended;

export async function kipperJson(args: string[], options?: Options) {
  const { status, stdout, stderr } = await kipper([...args, '--json'], options);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** A server in a process of its own. */
export async function launchServer(env: Record<string, string>) {
  const launched = launch(['serve'], { env: { PORT: '0', DATA_DIR: SMALL_DATA, ...env } });
  await Promise.race([once(launched.child.stdout, 'data'), launched.ended]);
  const url = /http:\S+/.exec(launched.output.stdout)?.[0];
  if (!url) throw new Error(launched.output.stderr);
  return { ...launched, url };
}
