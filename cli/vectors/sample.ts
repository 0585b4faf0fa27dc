import type { Command } from 'commander';
import { shown } from '../../files/address.ts';
import { positiveInteger } from '../options.ts';
import { formatCount, printable } from '../output.ts';
import { type CommonFlags, print, reading, table, vectorCommand, withReadFlags } from './command.ts';

interface SampleFlags extends CommonFlags {
  count: number;
  words?: string;
  limit?: number;
}

/** `--json` gives all the unknown words. */
const MOST_NAMED = 20;

export function sampleCommand(): Command {
  const description = 'words spread evenly across the space, to show what a file or a list covers';
  return withReadFlags(vectorCommand('sample', description, 'glove.txt --words data/words.csv --count 12'))
    .argument('<file>')
    .option('--count <n>', 'how many words', positiveInteger, 20)
    .option('--words <file>', 'sample only the words of this list')
    .option('--limit <n>', 'use only the first n vectors', positiveInteger)
    .action(run);
}

async function run(file: string, flags: SampleFlags): Promise<void> {
  const { readWords } = await import('../../catalog/words.ts');
  const { loadVectors } = await import('../../vectors/formats/read.ts');
  const { sampleWords } = await import('../../vectors/workbench/sample.ts');

  const listed = flags.words === undefined ? undefined : readWords(flags.words).words.map(({ word }) => word);
  const words = listed?.slice(0, flags.limit);
  const vectors = await loadVectors(file, { ...reading(file, flags), words, limit: flags.limit });
  const count = vectors.words.length;
  if (count === 0) throw new Error(`${shown(file)} has no vector for any word of ${flags.words}.`);
  const known = new Set(vectors.words);
  const unknown = words?.filter((word) => !known.has(word)) ?? [];
  if (unknown.length > 0) {
    const some = unknown.slice(0, MOST_NAMED).join(', ') + (unknown.length > MOST_NAMED ? '…' : '');
    console.error(printable(`Left out ${formatCount(unknown.length, 'word')} with no vector: ${some}`));
  }

  const sample = await sampleWords(vectors, flags.count);
  print(flags, { count, unknown, sample }, () => [
    `Of ${formatCount(count, 'word')}, the share that is nearest to each of these:`,
    ...table(sample.map(({ word, size }) => [word, `${((100 * size) / count).toFixed(1)}%`])).map(
      (line, row) => `${line}  ${sample[row].examples.join(', ')}`.trimEnd(),
    ),
  ]);
}
