import { type Command, Option } from 'commander';
import { MAP_METHODS, type MapMethod } from '../../vectors/workbench/flatten.ts';
import { positiveInteger } from '../options.ts';
import { formatCount } from '../output.ts';
import { type CommonFlags, print, progress, reading, vectorCommand, withReadFlags } from './command.ts';

interface CompareFlags extends CommonFlags {
  limit: number;
  top: number;
  html?: string;
  map: MapMethod;
}

/** How many of the words that moved most are named, and how long the histogram's longest bar is. */
const MOVERS = 10;
const BAR = 40;

export function compareCommand(): Command {
  const description = 'how far two spaces agree on the neighbours of their shared words';
  return withReadFlags(
    vectorCommand('compare', description, 'glove.txt mine.vec --html maps.html --map umap'),
  )
    .arguments('<first> <second>')
    .option('--limit <n>', "use only the first file's first n words", positiveInteger, 50_000)
    .option('--top <k>', 'neighbours to compare', positiveInteger, 10)
    .option('--html <file>', 'write a page with a map of each space')
    .addOption(new Option('--map <method>', 'how the maps are drawn').choices(MAP_METHODS).default('pca'))
    .action(run);
}

async function run(firstFile: string, secondFile: string, flags: CompareFlags): Promise<void> {
  const { loadVectors } = await import('../../vectors/formats/read.ts');
  const { compare } = await import('../../vectors/workbench/compare.ts');
  const { checkReport } = await import('../../vectors/formats/overwrite.ts');
  if (flags.html !== undefined) checkReport(flags.html, [firstFile, secondFile]);
  const first = await loadVectors(firstFile, { ...reading(firstFile, flags), limit: flags.limit });
  const second = await loadVectors(secondFile, {
    ...reading(secondFile, flags),
    words: first.words,
    makeable: [],
  });
  const comparison = await compare(first, second, flags.top, progress('Comparing'));
  const { shifts, ...summary } = comparison;
  const moved = shifts.toSorted((a, b) => a.overlap - b.overlap).slice(0, MOVERS);

  if (flags.html !== undefined) {
    const { writeComparePage } = await import('./compare-page.ts');
    const spaces = [
      { file: firstFile, vectors: first },
      { file: secondFile, vectors: second },
    ];
    await writeComparePage(flags.html, spaces, comparison, moved, flags.map);
    console.error(`Wrote ${flags.html}`);
  }
  const { shared, meanOverlap, histogram, distance } = summary;
  print(flags, { ...summary, moved }, () => [
    `${formatCount(shared, 'shared word')}, with a mean overlap of ${meanOverlap.toFixed(4)}`,
    ...(distance
      ? [`Distance: ${distance.total.toFixed(4)} in all, ${distance.mean.toFixed(4)} a word`]
      : []),
    ...histogram.map(
      (count, bin) =>
        `${(bin / 10).toFixed(1)} ${'█'.repeat(Math.ceil((BAR * count) / Math.max(...histogram)))} ${count}`,
    ),
    'Moved most:',
    ...moved.map(
      ({ word, neighbours }) =>
        `  ${word}: ${neighbours.map((list) => list.slice(0, 4).join(' ')).join('  →  ')}`,
    ),
  ]);
}
