#!/usr/bin/env node
import { Command } from 'commander';
import { VERSION } from '../catalog/package-root.ts';
import { holdingVersions } from '../files/byte-source.ts';
import { dbCommand } from './db.ts';
import { dealCommand } from './deal.ts';
import { flagsCommand } from './flags.ts';
import { generateCommand } from './generate.ts';
import { nodeComplaint } from './node-floor.js';
import { printable } from './output.ts';
import { playCommand } from './play.ts';
import { rebuildCommand } from './rebuild.ts';
import { refreshCommand } from './refresh.ts';
import { scrapeCommand } from './scrape.ts';
import { serveCommand } from './serve.ts';
import { vectorsCommand } from './vectors/index.ts';

// Each command imports its own machinery when it runs, so that none pays for another's start-up.
const program = new Command('kipper')
  .description('Sixteen words, three hidden categories, four red herrings.')
  .version(VERSION)
  .addCommand(serveCommand())
  .addCommand(scrapeCommand())
  .addCommand(generateCommand())
  .addCommand(refreshCommand())
  .addCommand(dealCommand())
  .addCommand(playCommand())
  .addCommand(vectorsCommand())
  .addCommand(flagsCommand())
  .addCommand(dbCommand())
  .addCommand(rebuildCommand(), { hidden: true });

// An installed package has no build to fail, and may well run, so this is only a warning.
const complaint = nodeComplaint(process.versions.node);
if (complaint) console.error(complaint);

// A reader that stops early, as `head` does, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await holdingVersions(() => program.parseAsync());
} catch (error) {
  console.error(
    process.env.KIPPER_DEBUG || !(error instanceof Error) ? error : `kipper: ${printable(error.message)}`,
  );
  process.exitCode = 1;
}
