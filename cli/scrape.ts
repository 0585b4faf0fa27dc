import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import type { Hints } from '../reader/found.ts';
import { type DataOption, dataFolder, dataOption } from './options.ts';
import { formatCount, formatExamples, printable } from './output.ts';

/** EF Education First's list of 3,000 common words. */
const DEFAULT_SOURCE = 'https://www.ef.edu/english-resources/english-vocabulary/top-3000-words/';

export interface ScrapeFlags extends DataOption, Hints {
  replace?: boolean;
  dryRun?: boolean;
}

export function scrapeCommand(): Command {
  return withScrapeFlags(new Command('scrape'))
    .description('add the words of web pages or files to words.csv')
    .action(async (sources: string[], flags: ScrapeFlags) => {
      await runScrape(sources, flags);
      if (!flags.dryRun) console.error('Run generate to make categories from the new list.');
    });
}

export function withScrapeFlags(command: Command): Command {
  return command
    .argument('[sources...]', 'addresses or files', [DEFAULT_SOURCE])
    .option('--selector <css>', 'the elements that hold the words')
    .option('--column <name>', 'the name or number of the column that holds them')
    .option('--phrases', 'also keep phrases, and words with a hyphen or an apostrophe')
    .option('--replace', 'keep only the scraped words')
    .option('--dry-run', 'report, and write nothing')
    .addOption(dataOption());
}

export async function runScrape(sources: string[], flags: ScrapeFlags): Promise<void> {
  // Left alone, V8 lets garbage grow to several times a large page's tree before it collects any.
  setFlagsFromString('--heap-growing-percent=15');
  const { scrape } = await import('../scraper/scrape.ts');
  const { NOT_SINGLE } = await import('../reader/reading.ts');
  const onSource = (source: string): void => console.error(`Reading ${source}…`);
  const report = await scrape({ ...flags, folder: dataFolder(flags), sources, onSource });
  // Back to V8's own choice, for the `generate` that `refresh` runs next.
  setFlagsFromString('--heap-growing-percent=0');

  const list = (heading: string, items: string[]): void => {
    const examples = items.length > 0 ? `: ${formatExamples(items)}` : '';
    console.log(printable(`${heading} ${items.length.toLocaleString('en')}${examples}`));
  };
  console.log(`Found ${formatCount(report.added.length + report.hadAlready.length, 'word')}.`);
  list(flags.dryRun ? 'Would add' : 'Added', report.added);
  list('Had already', report.hadAlready);
  list(flags.phrases ? 'Skipped' : 'Skipped (not single words)', report.skipped);
  if (report.readings.some(({ skipped }) => skipped.some(({ reason }) => reason === NOT_SINGLE))) {
    console.log('Pass --phrases to keep phrases and hyphenated words.');
  }
  for (const note of report.readings.flatMap(({ notes }) => notes)) console.log(printable(note));
  console.log(
    `${report.path} ${flags.dryRun ? 'would hold' : 'holds'} ${formatCount(report.total, 'word')}.`,
  );
  if (report.backup) console.error(`The previous list is kept as ${report.backup}.`);
}
