import { type Command, Option } from 'commander';
import type { ConvertOptions } from '../../vectors/convert.ts';
import { positiveInteger } from '../options.ts';
import { formatCount } from '../output.ts';
import { type CommonFlags, print, reading, vectorCommand, withReadFlags } from './command.ts';

interface ConvertFlags extends CommonFlags, Omit<ConvertOptions, 'words' | 'precision'> {
  words?: string;
  precision?: '16' | '32' | '64';
}

const FORMATS = ['glove', 'word2vec', 'word2vec-binary', 'csv', 'npy', 'npz'];

export function convertCommand(): Command {
  const description = 'convert, cut, stack or reshape vectors; the steps run in the order of the flags below';
  return withReadFlags(
    vectorCommand('convert', description, 'glove.txt small.npy --words data/words.csv --pca 50 --whiten'),
  )
    .argument('<from>', 'a vector file or its address, or a set of shards')
    .argument(
      '<to>',
      'a .txt, .vec, .bin, .csv, .npy or .npz file; add .gz to compress any of the first four',
    )
    .option('--words <file>', 'keep only the words of this list')
    .option('--limit <n>', 'keep only the first n', positiveInteger)
    .option(
      '--stack <file>',
      "join on another file's vectors; may be repeated",
      (path, paths: string[] = []) => [...paths, path],
    )
    .option('--centre', 'subtract the mean')
    .option('--pca <dimensions>', 'centre, and keep the strongest components', positiveInteger)
    .option('--whiten', 'centre, and give every component a variance of 1')
    .option('--normalise', 'scale each vector to length 1')
    .addOption(new Option('--format <name>', 'if the extension does not tell').choices(FORMATS))
    .addOption(
      new Option('--precision <bits>', 'for .npy and .npz (default: 32)').choices(['16', '32', '64']),
    )
    .action(run);
}

async function run(from: string, to: string, flags: ConvertFlags): Promise<void> {
  const { readWords } = await import('../../catalog/words.ts');
  const { convert } = await import('../../vectors/convert.ts');
  const words = flags.words === undefined ? undefined : readWords(flags.words).words.map(({ word }) => word);
  const precision = flags.precision && ({ 16: 16, 32: 32, 64: 64 } as const)[flags.precision];
  const inputs = { others: [flags.words] };
  const written = await convert(from, to, { ...flags, ...reading(from, flags), words, precision, inputs });
  print(flags, written, () => [
    `Wrote ${formatCount(written.count, 'vector')} of ${formatCount(written.dimensions, 'dimension')} to ${to}`,
  ]);
}
