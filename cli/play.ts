import { Command, Option } from 'commander';
import { LEVELS } from '../game/play/rules.ts';
import { bandOption, type DataOption, dataFolder, dataOption } from './options.ts';
import type { PlaySettings } from './terminal/session.ts';

export function playCommand(): Command {
  return new Command('play')
    .description('play in the terminal')
    .addOption(
      new Option('--mode <mode>', 'connections is four groups of four, with no herrings')
        .choices(['herring', 'connections'])
        .default('herring'),
    )
    .addOption(
      new Option('--level <level>', 'easy shows labels, and normal pins a word of each group')
        .choices(LEVELS)
        .default('normal'),
    )
    .addOption(bandOption('they start gentle and follow your results'))
    .option('--seed <text>', 'deals the boards that deal does with this seed')
    .addOption(dataOption())
    .action(run);
}

async function run(options: DataOption & PlaySettings): Promise<void> {
  const { loadDeck } = await import('../catalog/deck.ts');
  const { playInTerminal } = await import('./terminal/session.ts');
  await playInTerminal(loadDeck(dataFolder(options)), options);
}
