import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import { type DataOption, dataFolder, dataOption } from './options.ts';

export function serveCommand(): Command {
  return new Command('serve')
    .description('serve the game')
    .addOption(dataOption())
    .addHelpText(
      'after',
      '\nSettings: PORT, HOST, BASE_PATH, DATABASE_URL, DATABASE_TIMEOUT_MS, DATA_DIR, RATE_LIMIT, TRUST_PROXY, LOG_LEVEL',
    )
    .action(run);
}

async function run(options: DataOption): Promise<void> {
  const { readSettings } = await import('../server/settings.ts');
  // Left alone, V8 lets a heap grow to four times what it holds, and a server has two: its own and the list maker's.
  setFlagsFromString('--heap-growing-percent=15');
  const { serve } = await import('../server/serve.ts');
  const running = await serve(readSettings(process.env), dataFolder(options));
  const stopped = new Promise((stop) => process.on('SIGTERM', stop).on('SIGINT', stop));
  console.log(`Kipper is at ${running.url}`);
  await stopped;
  await running.stop();
}
