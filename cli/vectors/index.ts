import { Command } from 'commander';
import { atCommand } from './at.ts';
import { indexCommand } from './build-index.ts';
import { compareCommand } from './compare.ts';
import { convertCommand } from './convert.ts';
import { distanceCommand } from './distance.ts';
import { evalCommand } from './eval.ts';
import { infoCommand } from './info.ts';
import { matrixCommand } from './matrix.ts';
import { nearCommand } from './near.ts';
import { sampleCommand } from './sample.ts';
import { shelfCommand } from './shelf.ts';
import { shelveCommand } from './shelve.ts';
import { similarityCommand } from './similarity.ts';
import { trainCommand } from './train.ts';

const COMMANDS = [
  infoCommand,
  similarityCommand,
  nearCommand,
  atCommand,
  sampleCommand,
  distanceCommand,
  matrixCommand,
  convertCommand,
  indexCommand,
  evalCommand,
  compareCommand,
  trainCommand,
  shelveCommand,
  shelfCommand,
];

export function vectorsCommand(): Command {
  const vectors = new Command('vectors')
    .description('inspect, convert, judge and train word vectors')
    .addHelpText(
      'after',
      '\nA vector file may be an http(s) address. Downloads are kept in KIPPER_CACHE, or else ~/.cache/kipper.',
    );
  for (const command of COMMANDS) vectors.addCommand(command());
  return vectors;
}
