import { type Command, Option } from 'commander';
import { distanceTable, METRICS, type Metric, moversDistance } from '../../vectors/workbench/distance.ts';
import { candidatesIn, findPhrases, tokenise } from '../../vectors/workbench/phrases.ts';
import { measureSpread } from '../../vectors/workbench/transforms.ts';
import { printable } from '../output.ts';
import {
  type CommonFlags,
  loadWords,
  print,
  reading,
  table,
  vectorCommand,
  withReadFlags,
} from './command.ts';

interface DistanceFlags extends CommonFlags {
  metric: Metric | 'wmd';
}

export function distanceCommand(): Command {
  const description = "a table of distances between words, or word mover's distance (wmd) between two texts";
  return withReadFlags(
    vectorCommand('distance', description, 'glove.txt "cat chases mouse" "dog hunts rat" --metric wmd'),
  )
    .arguments('<file> <words...>')
    .addOption(new Option('--metric <name>', 'the measure').choices([...METRICS, 'wmd']).default('cosine'))
    .action(run);
}

async function run(file: string, words: string[], flags: DistanceFlags): Promise<void> {
  const { scanVectors } = await import('../../vectors/formats/read.ts');
  const { metric } = flags;
  if (metric === 'wmd') return runMovers(file, words, flags);
  if (words.length < 2) throw new Error('Give two words or more.');

  const vectors = await loadWords(file, words, flags);
  const spread =
    metric === 'mahalanobis' ? await measureSpread(() => scanVectors(file, reading(file, flags))) : undefined;
  const distances = await distanceTable(vectors, metric, spread);
  const distance = words.length === 2 ? distances[0][1] : undefined;
  print(flags, { metric, words, distance, table: distances }, () =>
    distance === undefined
      ? table([['', ...words], ...distances.map((row, index) => [words[index], ...row])])
      : [distance.toFixed(4)],
  );
}

async function runMovers(file: string, texts: string[], flags: DistanceFlags): Promise<void> {
  const { loadVectors } = await import('../../vectors/formats/read.ts');
  if (texts.length !== 2)
    throw new Error(`Word mover's distance takes two groups of words, each in quotes, not ${texts.length}.`);
  const vectors = await loadVectors(file, {
    ...reading(file, flags),
    words: texts.flatMap(candidatesIn),
    isLiteral: true,
    makeable: texts.flatMap(tokenise),
  });
  const [from, to] = texts.map((text) => findPhrases(text, (entry) => vectors.words.includes(entry)));
  const unknown = [...from.unknown, ...to.unknown];
  if (unknown.length > 0) console.error(printable(`Unknown, and left out: ${unknown.join(', ')}`));
  const distance = await moversDistance(vectors, from.known, to.known);
  print(flags, { metric: 'wmd', groups: [from.known, to.known], unknown, distance }, () => [
    distance.toFixed(4),
  ]);
}
