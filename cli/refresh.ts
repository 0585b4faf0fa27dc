import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Command } from 'commander';
import { FILES } from '../catalog/data-folder.ts';
import { writeAtomically } from '../files/atomic-write.ts';
import { readBytes } from '../files/text.ts';
import { type GenerateFlags, runGenerate, withGenerateFlags } from './generate.ts';
import { dataFolder } from './options.ts';
import { runScrape, type ScrapeFlags, withScrapeFlags } from './scrape.ts';

export function refreshCommand(): Command {
  return withGenerateFlags(withScrapeFlags(new Command('refresh')))
    .description('scrape, then generate')
    .action(runRefresh);
}

/** A server deals only listed words, so the old categories need the old list back if no new ones come. */
async function runRefresh(sources: string[], flags: ScrapeFlags & GenerateFlags): Promise<void> {
  const words = join(dataFolder(flags), FILES.words);
  const restore = keep([words, `${words}.bak`]);
  await runScrape(sources, flags);
  if (flags.dryRun) return;
  try {
    await runGenerate(flags);
  } catch (error) {
    await restore();
    const { NoBoardError } = await import('./no-board.ts');
    const sentences = [
      error instanceof NoBoardError ? error.reason : (error as Error).message,
      `The scrape was undone: the words and outputs in ${dataFolder(flags)} are as they were.`,
    ];
    if (error instanceof NoBoardError && flags.replace)
      sentences.push('Run it again without --replace, so that other words fill in around yours.');
    throw new Error(sentences.join(' '), { cause: error });
  }
}

/** Makes a function that puts files back as they are at this call, absent ones too. */
function keep(paths: string[]): () => Promise<void> {
  const present = paths.filter(existsSync).map((path): [string, Buffer] => [path, readBytes(path)]);
  const absent = paths.filter((path) => !existsSync(path));
  return async () => {
    await writeAtomically(present);
    for (const path of absent) await rm(path, { force: true });
  };
}
