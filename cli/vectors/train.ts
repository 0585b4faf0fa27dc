import { type Command, Option } from 'commander';
import { DEFAULT_TRAINING, METHODS, type TrainingSettings } from '../../vectors/training/settings.ts';
import { numberBetween, positiveInteger, wholeNumber } from '../options.ts';
import { formatCount } from '../output.ts';
import { type CommonFlags, onNotice, print, progress, vectorCommand } from './command.ts';

interface TrainFlags extends CommonFlags, TrainingSettings {
  lists?: boolean;
  listVectors?: string;
}

export function trainCommand(): Command {
  const { method, size, window, minCount, epochs, negative, alpha, sample, seed } = DEFAULT_TRAINING;
  const windowSize = (text: string): TrainingSettings['window'] =>
    text === 'all' ? text : positiveInteger(text);
  return vectorCommand(
    'train',
    'learn vectors from your own text or lists',
    'playlists.csv songs.vec --lists --window all',
  )
    .argument('<corpus>', 'a sentence or a list on each line')
    .argument('<to>', 'the vector file to write')
    .option('--lists', 'lines are items apart by commas or tabs, kept as they are, not running text')
    .addOption(new Option('--method <name>', 'how to learn').choices(METHODS).default(method))
    .option('--size <n>', 'dimensions', positiveInteger, size)
    .option('--window <n>', 'words of context on each side, or "all"', windowSize, window)
    .option('--min-count <n>', 'leave out rarer words', positiveInteger, minCount)
    .option('--epochs <n>', 'passes over the corpus', positiveInteger, epochs)
    .option('--negative <n>', 'noise words for each true one', positiveInteger, negative)
    .option('--alpha <rate>', 'the first learning rate', numberBetween(1e-9, 1), alpha)
    .option(
      '--sample <share>',
      'skip at times the words commoner than this; 0 skips none',
      numberBetween(0, 1),
      sample,
    )
    .option('--seed <n>', 'the same seed gives the same vectors', wholeNumber, seed)
    .option('--list-vectors <file>', 'also write one averaged vector for each line')
    .action(run);
}

async function run(corpus: string, to: string, flags: TrainFlags): Promise<void> {
  const { describeSource } = await import('../../vectors/formats/lineage.ts');
  const { formatFor, saveVectors } = await import('../../vectors/formats/write.ts');
  const { checkTarget } = await import('../../vectors/formats/overwrite.ts');
  const { itemsOfLine, readLines, wordsOfLine } = await import('../../vectors/training/corpus.ts');
  const { train } = await import('../../vectors/training/train.ts');
  const { json: _, lists, listVectors, ...settings } = flags;
  const inputs = { others: [corpus] };
  for (const path of [to, listVectors ?? to]) formatFor(path);
  checkTarget(to, inputs);
  if (listVectors !== undefined) checkTarget(listVectors, { others: [corpus, to] });

  let corpusWords = 0;
  async function* sentences(): AsyncGenerator<string[]> {
    for await (const line of readLines(corpus)) {
      if (!line.trim()) continue;
      const words = lists ? itemsOfLine(line) : wordsOfLine(line);
      corpusWords += words.length;
      yield words;
    }
  }
  const trained = await train(sentences(), settings, progress('Training'));

  const sources = [await describeSource(corpus)];
  const steps = [
    `train on ${lists ? 'lists' : 'text'}: ${Object.entries(settings)
      .map((setting) => setting.join(' '))
      .sort()
      .join(', ')}`,
  ];
  const written = await saveVectors(to, trained.vectors, {
    inputs,
    onNotice,
    lineage: { sources, steps, corpusWords },
  });
  const lineage = { sources, steps: [...steps, 'average each line'], corpusWords };
  const averaged =
    listVectors === undefined
      ? undefined
      : await saveVectors(listVectors, trained.listVectors(), { inputs, lineage });
  print(flags, { ...written, lists: averaged?.count }, () => [
    `Wrote ${formatCount(written.count, 'vector')} of ${formatCount(written.dimensions, 'dimension')} to ${to}`,
    ...(averaged ? [`Wrote ${formatCount(averaged.count, 'list vector')} to ${listVectors}`] : []),
  ]);
}
