import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SHIPPED_DATA } from '../../dist/catalog/data-folder.js';
import { readWords } from '../../dist/catalog/words.js';
import { loadVectors } from '../../dist/vectors/index.js';
import { KIPPER, kipper, measure, percentile, round, VECTORS } from './measure.js';

/** A built checkout of another version, to run beside this one. */
const RELEASE = process.env.BENCH_RELEASE;

const ADDED = 100;
const ROUNDS = 5;

export default async function generate(scratch) {
  const words = (await loadVectors(VECTORS)).words.filter((word) => /^[a-z]+$/.test(word));
  const table = refreshes(scratch, words);
  for (const limit of [10_000, 20_000, 40_000]) {
    writeFileSync(join(scratch, 'words.csv'), ['word', ...words.slice(0, limit)].join('\n'));
    const { seconds, MB } = kipper('generate', '--data', scratch, '--vectors', VECTORS);
    table[`n = ${limit}`] = { seconds, 'peak MB': MB };
  }
  return table;
}

/** Adds words to the shipped list and regenerates. The builds take turns, so that both meet the same load. */
function refreshes(scratch, words) {
  const shipped = new Set(readWords(join(SHIPPED_DATA, 'words.csv')).words.map(({ word }) => word));
  const list = join(scratch, 'list.txt');
  writeFileSync(
    list,
    words
      .filter((word) => !shipped.has(word))
      .slice(-ADDED)
      .join('\n'),
  );

  const commands = [KIPPER, ...(RELEASE ? [join(RELEASE, 'dist/cli/kipper.js')] : [])];
  const rounds = Array.from({ length: ROUNDS }, () =>
    commands.map((command) =>
      measure(command, ['refresh', list, '--data', mkdtempSync(join(scratch, 'data-'))]),
    ),
  );
  const median = (figureOf) => percentile(rounds.map(figureOf), 0.5);
  const rowOf = (build) => ({
    seconds: median((runs) => runs[build].seconds),
    'peak MB': median((runs) => runs[build].MB),
  });
  const name = `shipped list and ${ADDED} words`;
  if (!RELEASE) return { [name]: rowOf(0) };
  const ratio = round(median(([ours, theirs]) => ours.seconds / theirs.seconds));
  return { [name]: { ...rowOf(0), "of the release's time": ratio }, 'the same, by the release': rowOf(1) };
}
