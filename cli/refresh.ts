import { Command } from 'commander';
import { type GenerateFlags, runGenerate, withGenerateFlags } from './generate.ts';
import { runScrape, type ScrapeFlags, withScrapeFlags } from './scrape.ts';

export function refreshCommand(): Command {
  return withGenerateFlags(withScrapeFlags(new Command('refresh')))
    .description('scrape, then generate')
    .action(async (sources: string[], flags: ScrapeFlags & GenerateFlags) => {
      await runScrape(sources, flags);
      if (!flags.dryRun) await runGenerate(flags);
    });
}
