import { randomUUID } from 'node:crypto';
import { Command } from 'commander';
import type { Band } from '../game/band.ts';
import type { Board, Trap } from '../game/board.ts';
import { bandOption, type DataOption, dataFolder, dataOption, positiveInteger } from './options.ts';
import { withNotes } from './output.ts';

interface DealOptions extends DataOption {
  count: number;
  band?: Band;
  best?: boolean;
  seed?: string;
  json?: boolean;
}

export function dealCommand(): Command {
  return new Command('deal')
    .description('print boards with their answers, one a line')
    .option('--count <n>', 'how many boards', positiveInteger, 1)
    .addOption(bandOption('a mix of all three'))
    .option('--best', 'choose each board as a daily is chosen')
    .option('--seed <text>', 'the same seed and data give the same boards')
    .option('--json', 'print each board as JSON')
    .addOption(dataOption())
    .action(run);
}

async function run(options: DealOptions): Promise<void> {
  const { loadDeck } = await import('../catalog/deck.ts');
  const { dealMany } = await import('../game/deal/dealer.ts');
  const { seededRandom } = await import('../game/random.ts');
  const boards = dealMany(loadDeck(dataFolder(options)), seededRandom(options.seed ?? randomUUID()), options);
  for (let dealt = 0; dealt < options.count; dealt++) {
    const board = boards.next().value;
    console.log(options.json ? JSON.stringify(board) : formatBoard(board));
  }
}

function formatBoard({ band, categories, traps, difficulty }: Board): string {
  const groups = categories.map((group) => `${group.label}: ${withNotes(group).join(' ')}`);
  return `${groups.join(' | ')} | herrings: ${traps.map(formatTrap).join(', ')} | ${band}, difficulty ${difficulty}`;
}

function formatTrap({ type, label, herrings, words }: Trap): string {
  const reasons = {
    'false-group': [label, ...words].join(' + '),
    'near-miss': `near ${label}`,
    overlap: `${words[0]} also fits ${label}`,
    stray: 'from the list',
  };
  return [...herrings, `(${reasons[type]})`].join(' ');
}
