import { randomUUID } from 'node:crypto';
import { Command } from 'commander';
import type { Board } from '../game/board.ts';
import { type DataOption, dataFolder, dataOption, positiveInteger } from './options.ts';

interface DealOptions extends DataOption {
  count: number;
  seed?: string;
  json?: boolean;
}

export function dealCommand(): Command {
  return new Command('deal')
    .description('print boards with their answers, one a line')
    .option('--count <n>', 'how many boards', positiveInteger, 1)
    .option('--seed <text>', 'the same seed and data give the same boards')
    .option('--json', 'print each board as JSON')
    .addOption(dataOption())
    .action(run);
}

async function run(options: DealOptions): Promise<void> {
  const { loadDeck } = await import('../catalog/deck.ts');
  const { dealMany } = await import('../game/deal/dealer.ts');
  const { seededRandom } = await import('../game/random.ts');
  const boards = dealMany(loadDeck(dataFolder(options)), seededRandom(options.seed ?? randomUUID()));
  for (let dealt = 0; dealt < options.count; dealt++) {
    const board = boards.next().value;
    console.log(options.json ? JSON.stringify(board) : formatBoard(board));
  }
}

function formatBoard({ categories, traps, difficulty }: Board): string {
  const groups = categories.map(({ label, words }) => `${label}: ${words.join(' ')}`);
  const lures = traps.map(({ type, label, herrings, words }) => {
    const reason = type === 'near-miss' ? `near ${label}` : [label, ...words].join(' + ');
    return `${herrings.join(' ')} (${reason})`;
  });
  return `${groups.join(' | ')} | herrings: ${lures.join(', ')} | difficulty ${difficulty}`;
}
