import type { Command } from 'commander';
import { positiveInteger } from '../options.ts';
import { formatCount } from '../output.ts';
import { type CommonFlags, print, progress, reading, vectorCommand, withReadFlags } from './command.ts';

interface MatrixFlags extends CommonFlags {
  limit?: number;
  top: number;
  threads?: number;
  out?: string;
}

export function matrixCommand(): Command {
  const description = "time the n×n cosine matrix, keeping each word's nearest";
  return withReadFlags(
    vectorCommand('matrix', description, 'glove.txt --limit 10000 --top 32 --out adjacency.csv'),
  )
    .argument('<file>')
    .option('--limit <n>', 'use only the first n vectors', positiveInteger)
    .option('--top <k>', 'neighbours to keep', positiveInteger, 32)
    .option('--threads <n>', 'how many threads (default: as many as pay)', positiveInteger)
    .option('--out <file>', 'write the neighbours and their scores as CSV')
    .action(run);
}

async function run(file: string, flags: MatrixFlags): Promise<void> {
  const { loadVectors } = await import('../../vectors/formats/read.ts');
  const { findNeighbours } = await import('../../vectors/matrix/neighbours.ts');
  const { checkReport } = await import('../../vectors/formats/overwrite.ts');
  if (flags.out !== undefined) checkReport(flags.out, [file]);
  const vectors = await loadVectors(file, { ...reading(file, flags), limit: flags.limit });

  const started = performance.now();
  const neighbours = await findNeighbours(vectors, flags.top, {
    threads: flags.threads,
    onProgress: progress('Cosine matrix'),
  });
  const [count, seconds] = [vectors.words.length, (performance.now() - started) / 1000];

  if (flags.out !== undefined) {
    const { formatAdjacency } = await import('../../catalog/adjacency.ts');
    const { writeAtomically } = await import('../../files/atomic-write.ts');
    await writeAtomically([[flags.out, formatAdjacency(vectors.words, neighbours)]]);
  }
  print(flags, { count, seconds }, () => [
    `Found the top ${neighbours.k} of ${formatCount(count, 'vector')} in ${seconds.toFixed(3)} s`,
  ]);
}
