import { type Command, Option } from 'commander';
import type { Search } from '../../vectors/workbench/nearest.ts';
import { AVERAGES, type Average } from '../../vectors/workbench/query.ts';
import { numberBetween, positiveInteger } from '../options.ts';
import { printable } from '../output.ts';
import { type CommonFlags, print, reading, table, vectorCommand, withReadFlags } from './command.ts';

interface NearFlags extends CommonFlags, Search {
  average: Average;
  frequencies?: string;
  exact?: boolean;
}

export function nearCommand(): Command {
  const description = 'the words nearest to a word, a phrase, an analogy or the average of a text';
  return withReadFlags(vectorCommand('near', description, 'glove.txt king - man + woman --top 5'))
    .arguments('<file> <text...>')
    .option('--top <k>', 'how many (default: 10, or all above the threshold)', positiveInteger)
    .option('--threshold <cosine>', 'only those at least this similar', numberBetween(-1, 1))
    .addOption(
      new Option('--average <kind>', 'how several words are combined').choices(AVERAGES).default('mean'),
    )
    .option('--frequencies <file>', 'rows of a word and its count, for --average weighted (default: SUBTLEX)')
    .option('--exact', 'search the file itself, not its index')
    .action(run);
}

async function run(file: string, parts: string[], flags: NearFlags): Promise<void> {
  const { loadVectors, scanVectors, withUnseen } = await import('../../vectors/formats/read.ts');
  const { hasIndex, openIndex } = await import('../../vectors/workbench/hnsw.ts');
  const { nearest } = await import('../../vectors/workbench/nearest.ts');
  const { tokenise } = await import('../../vectors/workbench/phrases.ts');
  const { queryCandidates, toQuery } = await import('../../vectors/workbench/query.ts');

  const text = parts.join(' ');
  const wanted = {
    ...reading(file, flags),
    words: queryCandidates(text),
    isLiteral: true,
    makeable: tokenise(text),
  };
  const index =
    hasIndex(file) && !flags.exact && flags.cased !== 'average' ? await openIndex(file, flags) : undefined;
  const vectors = await (index
    ? withUnseen(file, index.lookUp(wanted.words), wanted)
    : loadVectors(file, wanted));
  const frequencyOf = flags.average === 'weighted' ? await loadShares(flags.frequencies) : undefined;
  const { vector, known, unknown } = toQuery(text, vectors, { average: flags.average, frequencyOf });
  if (unknown.length > 0) console.error(printable(`Unknown, and left out: ${unknown.join(', ')}`));

  const search = { top: flags.top, threshold: flags.threshold, except: known };
  const matches = await (index?.nearest(vector, search) ??
    nearest(() => scanVectors(file, reading(file, flags)), vector, search));
  print(flags, { known, unknown, indexed: index !== undefined, matches }, () =>
    table(matches.map(({ word, similarity }) => [word, similarity])),
  );
}

/** Each word's share of all text. */
async function loadShares(path?: string): Promise<(word: string) => number> {
  const counts = path === undefined ? await subtlexCounts() : await fileCounts(path);
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  return (word) => (counts.get(word.toLowerCase()) ?? 0) / total;
}

async function subtlexCounts(): Promise<Map<string, number>> {
  const { loadFrequencies } = await import('../../generator/lexicon/frequency.ts');
  return new Map([...loadFrequencies()].map(([word, { count }]) => [word, count]));
}

async function fileCounts(path: string): Promise<Map<string, number>> {
  const { readRows } = await import('../../files/csv.ts');
  const rows = readRows(path).map(({ cells }) => (cells.length > 1 ? cells : cells[0].split(/\s+/)));
  const counts = new Map(
    rows.flatMap(([word, count]) => (Number(count) > 0 ? [[word.toLowerCase(), Number(count)]] : [])),
  );
  if (counts.size === 0) throw new Error(`${path} has no rows of a word and its count.`);
  return counts;
}
