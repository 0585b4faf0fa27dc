import type { Command } from 'commander';
import { cosine, rowOf } from '../../vectors/vectors.ts';
import { type CommonFlags, loadWords, print, vectorCommand, withReadFlags } from './command.ts';

export function similarityCommand(): Command {
  return withReadFlags(vectorCommand('similarity', 'the cosine of two words', 'glove.txt cat dog'))
    .arguments('<file> <a> <b>')
    .action(run);
}

async function run(file: string, a: string, b: string, flags: CommonFlags): Promise<void> {
  const vectors = await loadWords(file, [a, b], flags);
  const similarity = cosine(rowOf(vectors, 0), rowOf(vectors, 1));
  print(flags, { similarity }, () => [similarity.toFixed(4)]);
}
