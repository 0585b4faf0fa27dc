import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Batches } from '../../vectors/vectors.ts';
import type { Projection } from '../../vectors/workbench/transforms.ts';
import { positiveInteger } from '../options.ts';
import {
  type CommonFlags,
  loadWords,
  print,
  reading,
  table,
  vectorCommand,
  withReadFlags,
} from './command.ts';

interface AtFlags extends CommonFlags {
  angles?: number[];
  cube?: number[];
  word?: string;
  top?: number;
  limit?: number;
}

export function atCommand(): Command {
  const description = 'the words nearest to a position, or the position of a word';
  return withReadFlags(vectorCommand('at', description, 'glove.txt --cube 0.9,0.2,0.6 --top 5'))
    .argument('<file>')
    .addOption(
      new Option('--angles <degrees>', 'spherical coordinates, such as 90,45')
        .argParser(numbers)
        .conflicts(['cube', 'word']),
    )
    .addOption(
      new Option('--cube <shares>', 'from 0 to 1 along each whitened component, the strongest first')
        .argParser(numbers)
        .conflicts('word'),
    )
    .option('--word <word>', "print this word's position in both forms")
    .option('--top <k>', 'how many (default: 10)', positiveInteger)
    .option('--limit <n>', 'use only the first n vectors', positiveInteger)
    .action(run);
}

async function run(file: string, flags: AtFlags): Promise<void> {
  const { scanVectors, describeVectors } = await import('../../vectors/formats/read.ts');
  const { nearest } = await import('../../vectors/workbench/nearest.ts');
  const { fromAngles, fromCube, toAngles, toCube } = await import('../../vectors/workbench/position.ts');
  const { fitProjection, measureSpread, project } = await import('../../vectors/workbench/transforms.ts');

  const batches: Batches = () => scanVectors(file, { ...reading(file, flags), limit: flags.limit });
  const whitening = async (): Promise<Projection> =>
    fitProjection(await measureSpread(batches), { whiten: true });
  const search = async (source: Batches, point: Float32Array): Promise<void> => {
    const matches = await nearest(source, point, { top: flags.top });
    print(flags, { matches }, () => table(matches.map(({ word, similarity }) => [word, similarity])));
  };

  if (flags.angles) {
    const { dimensions } = await describeVectors(file, { ...reading(file, flags), limit: 1 });
    return search(batches, fromAngles(flags.angles, dimensions));
  }
  if (flags.cube) {
    const projection = await whitening();
    const whitened: Batches = async function* () {
      for await (const batch of batches()) yield project(batch, projection);
    };
    return search(whitened, fromCube(flags.cube, projection.axes?.length ?? 0));
  }
  if (flags.word === undefined)
    throw new Error('Give a position with --angles or --cube, or a word with --word.');
  const found = await loadWords(file, [flags.word], flags);
  const [angles, cube] = [toAngles(found.values), toCube(project(found, await whitening()).values)];
  print(flags, { angles, cube }, () => [
    `--angles ${angles.map((angle) => angle.toFixed(2))}`,
    `--cube ${cube.map((share) => share.toFixed(4))}`,
  ]);
}

function numbers(text: string): number[] {
  const values = text
    .trim()
    .split(/\s*,\s*|\s+/)
    .map((part) => (part ? Number(part) : Number.NaN));
  if (values.every(Number.isFinite)) return values;
  throw new InvalidArgumentError('It must be numbers with commas between them.');
}
