import type { Command } from 'commander';
import { formatCount } from '../output.ts';
import { type CommonFlags, print, progress, reading, vectorCommand, withReadFlags } from './command.ts';

export function indexCommand(): Command {
  return withReadFlags(
    vectorCommand('index', 'build an HNSW index beside a file, which near then uses', 'glove.txt'),
  )
    .argument('<file>')
    .action(run);
}

async function run(file: string, flags: CommonFlags): Promise<void> {
  const { buildIndex, indexPath } = await import('../../vectors/workbench/hnsw.ts');
  const count = await buildIndex(file, { ...reading(file, flags), onProgress: progress('Indexing') });
  print(flags, { count, index: indexPath(file) }, () => [
    `Indexed ${formatCount(count, 'vector')} in ${indexPath(file)}`,
  ]);
}
