import { nameOf, shown } from '../files/address.ts';
import { holdingVersions } from '../files/byte-source.ts';
import { describeRead } from './formats/lineage.ts';
import { checkTarget } from './formats/overwrite.ts';
import { describeColumns } from './formats/parquet-columns.ts';
import { loadVectors, type ReadOptions, streamVectors } from './formats/read.ts';
import { formatFor, saveVectors, type WriteOptions, type Written } from './formats/write.ts';
import { type Batches, normalise, type Vectors } from './vectors.ts';
import { fitProjection, measureSpread, project, type Shaping, stacker } from './workbench/transforms.ts';

/** The steps run in the order of these fields, after the cut that `words` and `limit` make. */
export interface ConvertOptions extends ReadOptions, Shaping, Omit<WriteOptions, 'lineage'> {
  /** Files whose vectors are joined on to each word's own. */
  stack?: string[];
  /** Subtracts the mean. PCA and whitening do so too. */
  centre?: boolean;
  /** Scales each vector to length 1. */
  normalise?: boolean;
}

/** Converts a vector file or a folder of shards, a batch at a time. Only stacked files are held in memory. */
export function convert(from: string, to: string, options: ConvertOptions = {}): Promise<Written> {
  return holdingVersions(() => runSteps(from, to, options));
}

async function runSteps(from: string, to: string, options: ConvertOptions): Promise<Written> {
  const { words, limit, cased, stack = [], pca, whiten } = options;
  const inputs = { ...options.inputs, sources: [from, ...stack] };
  formatFor(to, options.format);
  checkTarget(to, inputs);
  let batches: Batches = () => streamVectors(from, options);
  const columns = describeColumns(options);
  const steps = [
    ...(columns ? [`read ${columns}`] : []),
    ...(words
      ? [`keep ${words.length} listed words${cased === 'average' ? ', averaging their cases' : ''}`]
      : []),
    ...(limit ? [`keep the first ${limit}`] : []),
  ];
  const then = (step: string, change: (batch: Vectors) => Vectors): void => {
    const before = batches;
    steps.push(step);
    batches = async function* () {
      for await (const batch of before()) yield change(batch);
    };
  };

  for (const path of stack) {
    const other = await loadVectors(path, {
      words,
      cased,
      skipZero: options.skipZero,
      onNotice: options.onNotice,
    });
    await refuseIfDisjoint(batches, other, `${shown(from)} and ${shown(path)}`);
    then(`stack with ${nameOf(path)}`, stacker(other));
  }
  if (options.centre || pca || whiten) {
    const projection = await fitProjection(await measureSpread(batches), { pca, whiten });
    const names = ['centre', ...(pca ? [`PCA to ${pca}`] : []), ...(whiten ? ['whiten'] : [])];
    then(names.join(', '), (batch) => project(batch, projection));
  }
  if (options.normalise) then('normalise', normalise);

  const saved = `save as ${formatFor(to, options.format)}${options.precision ? `, float${options.precision}` : ''}`;
  const lineage = async () => ({
    sources: await Promise.all(inputs.sources.map(describeRead)),
    steps: [...steps, saved],
  });
  return saveVectors(to, batches, { ...options, inputs, lineage });
}

async function refuseIfDisjoint(batches: Batches, other: Vectors, names: string): Promise<void> {
  const theirs = new Set(other.words);
  for await (const { words } of batches()) if (words.some((word) => theirs.has(word))) return;
  throw new Error(`${names} share no words, so they cannot be stacked.`);
}
