import { Command } from 'commander';
import type { Verdict } from '../catalog/review.ts';
import { groupBy } from '../game/collections.ts';
import type { Flag } from '../server/store/flags.ts';
import { databaseUrl, dataOption } from './options.ts';
import { formatCount, printable } from './output.ts';

export function flagsCommand(): Command {
  return new Command('flags')
    .description("list players' flags as rows for review.csv, most flagged first")
    .addOption(dataOption().hideHelp())
    .action(run);
}

async function run(): Promise<void> {
  const { formatReview } = await import('../catalog/review.ts');
  const { openExisting } = await import('../server/store/copy.ts');
  const { flagsIn } = await import('../server/store/flags.ts');
  const db = await openExisting(await databaseUrl());
  const flags = await flagsIn(db)
    .all()
    .finally(() => db.destroy());

  const alike = groupBy(flags, ({ label, word, isMember }) => JSON.stringify([label, word, isMember]));
  const rows = [...alike.values()]
    .sort((a, b) => b.length - a.length)
    .map((group) => {
      const [{ label, origin, word }] = group;
      const notes = [
        formatCount(group.length, 'flag'),
        ...new Set(group.map(({ note }) => note).filter(Boolean)),
      ];
      return { label, action: remedyFor(group[0]), value: word, origin, note: printable(notes.join(' / ')) };
    });
  process.stdout.write(formatReview(rows));
}

function remedyFor({ word, isMember }: Flag): Verdict['action'] {
  if (!word) return 'drop';
  return isMember ? 'remove' : 'also';
}
