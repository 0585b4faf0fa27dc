import type { Command } from 'commander';
import { vectorCommand, withReadFlags } from './command.ts';
import type { EvalFlags } from './evaluation.ts';

export function evalCommand(): Command {
  const description =
    "score vectors on word pairs, or with no pair files on the game's themes; several give a leaderboard";
  return withReadFlags(
    vectorCommand('eval', description, 'glove.txt mine.vec men.txt simlex.txt --corpus notes.txt'),
  )
    .argument('<files...>', 'vector files, and any files of two words and a rating a line')
    .option('--words <file>', 'add the coverage of this word list')
    .option('--corpus <file>', 'add the coverage of this text')
    .action(async (files: string[], flags: EvalFlags) =>
      (await import('./evaluation.ts')).runEval(files, flags),
    );
}
