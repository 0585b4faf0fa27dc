import { Command, Option } from 'commander';
import { shown } from '../../files/address.ts';
import type { ReadOptions } from '../../vectors/formats/read.ts';
import type { OnProgress, Vectors } from '../../vectors/vectors.ts';
import { formatExamples, printable, progressReporter } from '../output.ts';

/** The flags that every `vectors` command has. */
export interface CommonFlags
  extends Pick<ReadOptions, 'cased' | 'skipZero' | 'wordColumn' | 'vectorColumns'> {
  json?: boolean;
}

/** Work that ends sooner than this shows no progress. */
const QUIET_MS = 700;

export function vectorCommand(name: string, description: string, example: string): Command {
  return new Command(name)
    .description(description)
    .option('--json', 'print the result as JSON')
    .addHelpText('after', `\nExample:\n  kipper vectors ${name} ${example}`);
}

export function withReadFlags(command: Command): Command {
  const cased = new Option('--cased <rule>', 'for a wanted word in several letter cases').choices([
    'exact',
    'average',
  ]);
  return command
    .addOption(cased)
    .option('--skip-zero', 'leave out zero vectors, which are otherwise an error')
    .option('--word-column <name>', 'the Parquet or CSV column of words')
    .option('--vector-columns <names>', 'its list, or columns, of values: emb, x,y,z or "d*"', (names) =>
      names.split(',').map((name) => name.trim()),
    );
}

export function progress(step: string): OnProgress {
  const [report, started] = [progressReporter(), performance.now()];
  return (fraction) => {
    if (performance.now() - started > QUIET_MS) report(step, fraction);
  };
}

const noticed = new Set<string>();

/** A command may read a file several times, and says each thing once. */
export function onNotice(notice: string): void {
  if (!noticed.has(notice)) console.error(printable(notice));
  noticed.add(notice);
}

export function reading(
  file: string,
  { cased, skipZero, wordColumn, vectorColumns }: CommonFlags,
): ReadOptions {
  const onMade = (words: string[]): void =>
    onNotice(`Not in ${shown(file)}, so made from n-grams: ${formatExamples(words)}`);
  return {
    cased,
    skipZero,
    wordColumn,
    vectorColumns,
    onNotice,
    onMade,
    onProgress: progress(`Reading ${shown(file)}`),
  };
}

/** The vectors of some words, in their order. Every one of them must be in the file. */
export async function loadWords(file: string, words: string[], flags: CommonFlags): Promise<Vectors> {
  const { loadVectors } = await import('../../vectors/formats/read.ts');
  const { selectWords } = await import('../../vectors/vectors.ts');
  const vectors = await loadVectors(file, { ...reading(file, flags), words });
  const missing = words.filter((word) => !vectors.words.includes(word));
  if (missing.length > 0) throw new Error(`${shown(file)} has no vector for: ${missing.join(', ')}.`);
  return selectWords(vectors, words);
}

/** Prints a result as JSON, or as the lines that `describe` makes of it. */
export function print({ json }: CommonFlags, result: object, describe: () => string[]): void {
  console.log(json ? JSON.stringify(result) : describe().map(printable).join('\n'));
}

/** Lines up cells in columns: text on the left, and numbers, to four places, on the right. */
export function table(rows: (string | number | null)[][]): string[] {
  const show = (cell: string | number | null): string =>
    typeof cell === 'number' ? cell.toFixed(4) : (cell ?? '–');
  const texts = rows.map((row) => row.map(show));
  const widths = texts[0]?.map((_, column) =>
    texts.reduce((widest, row) => Math.max(widest, row[column].length), 0),
  );
  return texts.map((row) =>
    row
      .map((text, column) => (column === 0 ? text.padEnd(widths[0]) : text.padStart(widths[column])))
      .join('  '),
  );
}
