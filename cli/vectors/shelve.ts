import { resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { formatCount, printable } from '../output.ts';
import { type CommonFlags, onNotice, print, reading, vectorCommand, withReadFlags } from './command.ts';

interface ShelveFlags extends CommonFlags {
  pairs?: string[];
  corpusSize?: Map<string, number>;
}

export function shelveCommand(): Command {
  const description = 'write shelf.json, the index of a folder of vector files, for any static host to serve';
  return withReadFlags(
    vectorCommand('shelve', description, 'models --pairs men.txt simlex.txt --corpus-size glove.txt=6e9'),
  )
    .argument('<folder>')
    .option('--pairs <files...>', 'score each on these files of two words and a rating a line')
    .option('--corpus-size <name=words>', 'for a file that does not record it; may be repeated', addSize)
    .action(run);
}

async function run(folder: string, flags: ShelveFlags): Promise<void> {
  const { shelve } = await import('../../vectors/shelf/shelve.ts');
  const { readPairs } = await import('../../vectors/formats/pairs.ts');
  const { index, files, ...rest } = await shelve(folder, {
    pairSets: flags.pairs?.map((path) => readPairs(path, onNotice)),
    corpusWords: flags.corpusSize,
    reading: (path) => reading(path, flags),
  });
  const pairPaths = flags.pairs?.map((path) => resolve(path));
  const leftOut = rest.leftOut.filter(({ name }) => !pairPaths?.includes(resolve(folder, name)));
  for (const { reason } of leftOut) console.error(printable(`Left out: ${reason}`));
  for (const { name } of files.filter(({ commonest }) => commonest.length === 0))
    console.error(printable(`${name} is in alphabetical order, so it cannot be picked by fit.`));
  print(flags, { index, files: files.map(({ name }) => name), leftOut }, () => [
    `Wrote ${index}, with ${formatCount(files.length, 'file')}`,
  ]);
}

function addSize(text: string, sizes = new Map<string, number>()): Map<string, number> {
  const [, name, size] = /^(.+)=(.+)$/.exec(text) ?? [];
  const words = Number(size?.replace(/[,_](?=\d{3})/g, ''));
  if (Number.isSafeInteger(words) && words > 0) return sizes.set(name, words);
  throw new InvalidArgumentError('It must be a file name and a number of words, as in glove.txt=6e9.');
}
