import { type Command, Option } from 'commander';
import type { Measure, RatedEntry } from '../../vectors/shelf/pick.ts';
import { printable } from '../output.ts';
import { type CommonFlags, print, progress, table, vectorCommand } from './command.ts';

interface ShelfFlags extends CommonFlags {
  text?: string;
  words?: string;
  column?: string;
  selector?: string;
  by?: Measure;
  name?: string;
  get?: string;
}

const WHY_NO_PICK: Record<Measure, string> = {
  fit: 'No file on the shelf has any of these words among its commonest.',
  score: 'No file on the shelf has a score. "vectors shelve" takes --pairs.',
  corpus: 'No file on the shelf has a corpus size. "vectors shelve" takes --corpus-size.',
};

export function shelfCommand(): Command {
  const description = 'list a shelf of vector files, pick the best for a text or a word list, and get it';
  return vectorCommand('shelf', description, 'https://example.org/models --text notes.txt --get vectors')
    .argument('<shelf>', 'a folder or an address with a shelf.json')
    .addOption(
      new Option('--text <file>', 'pick for this running text, which is not sent').conflicts('words'),
    )
    .option('--words <file>', 'pick for this word list, which is not sent')
    .option('--column <name>', 'the column of the list that holds the words')
    .option('--selector <css>', 'the elements of a saved page that hold them')
    .addOption(
      new Option('--by <measure>', 'what to pick by (default: fit, for a text or a list)').choices(
        Object.keys(WHY_NO_PICK),
      ),
    )
    .addOption(new Option('--name <name>', 'pick this file').conflicts('by'))
    .option('--get <folder>', 'download the pick into this folder, checked against its hash')
    .action(run);
}

async function run(place: string, flags: ShelfFlags): Promise<void> {
  const { download } = await import('../../vectors/shelf/download.ts');
  const { rankShelf } = await import('../../vectors/shelf/pick.ts');
  const { openShelf } = await import('../../vectors/shelf/shelf.ts');

  const counts = await readCounts(flags);
  const by = flags.by ?? (counts && 'fit');
  if (by === 'fit' && !counts) throw new Error('To pick by fit, give --text or --words.');
  if (flags.get !== undefined && !by && flags.name === undefined)
    throw new Error('Say which file to get, with --text, --words, --by or --name.');

  const shelf = await openShelf(place);
  const rated = rankShelf(shelf.files, by ?? 'score', counts);
  const pick = flags.name === undefined ? by && best(rated, by) : named(rated, flags.name);
  const saved =
    pick && flags.get !== undefined
      ? await download(shelf, pick, flags.get, progress(printable(`Getting ${pick.name}`)))
      : undefined;

  const files = rated.map(({ commonest: _, ...file }) => file);
  print(flags, { files, pick: pick?.name, saved }, () => [
    ...describe(rated, counts !== undefined),
    ...(pick && flags.name === undefined ? [`Best by ${by}: ${pick.name}`] : []),
    ...(saved ? [`Saved as ${saved}`] : []),
  ]);
}

async function readCounts({
  text,
  words,
  column,
  selector,
}: ShelfFlags): Promise<Map<string, number> | undefined> {
  if (text !== undefined) {
    const counts = await (await import('../../vectors/training/corpus.ts')).countWords(text);
    if (counts.size === 0) throw new Error(`${text} is empty: it holds no words.`);
    return counts;
  }
  if (words === undefined) return undefined;
  const { openBytes, readRange } = await import('../../files/byte-source.ts');
  const { readList } = await import('../../reader/read-list.ts');
  const source = await openBytes(words);
  const list = await readList(await readRange(source), { source: source.name, column, selector }).catch(
    (cause) => {
      throw new Error(cause.message.replace(/ To keep its phrases.*|$/, ' For running text, use --text.'), {
        cause,
      });
    },
  );
  for (const note of list.notes) console.error(printable(note));
  return new Map(list.words.map((word) => [word, 1]));
}

function best([first]: RatedEntry[], by: Measure): RatedEntry {
  if (first[by] === null || (by === 'fit' && first.fit === 0)) throw new Error(WHY_NO_PICK[by]);
  return first;
}

function named(files: RatedEntry[], name: string): RatedEntry {
  const found = files.find((file) => file.name === name);
  if (!found) throw new Error(`The shelf has no ${name}. Leave out --name to list it.`);
  return found;
}

function describe(files: RatedEntry[], hasFit: boolean): string[] {
  const short = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 }).format;
  const megabytes = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 }).format;
  return table([
    ['', 'vectors', 'dimensions', 'MB', 'corpus', 'score', ...(hasFit ? ['fit'] : [])],
    ...files.map(({ name, count, dimensions, bytes, corpus, score, fit }) => [
      name,
      count.toLocaleString('en'),
      String(dimensions),
      megabytes(bytes / 2 ** 20),
      corpus === null ? null : short(corpus),
      score,
      ...(hasFit ? [fit] : []),
    ]),
  ]);
}
