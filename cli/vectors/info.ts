import type { Command } from 'commander';
import { shown } from '../../files/address.ts';
import type { Lineage } from '../../vectors/formats/lineage.ts';
import { formatCount } from '../output.ts';
import { type CommonFlags, print, reading, vectorCommand, withReadFlags } from './command.ts';

export function infoCommand(): Command {
  return withReadFlags(
    vectorCommand('info', 'check a vector file, and show its size and lineage', 'glove.txt.gz'),
  )
    .argument('<file>')
    .action(run);
}

async function run(file: string, flags: CommonFlags): Promise<void> {
  const { describeVectors } = await import('../../vectors/formats/read.ts');
  const { describeRead, readRecord } = await import('../../vectors/formats/lineage.ts');
  const description = await describeVectors(file, reading(file, flags));
  const { sha256, lineage } = (await readRecord(file)) ? await describeRead(file) : {};
  if (sha256 && !lineage) console.error(`${shown(file)} has changed since its lineage was recorded.`);

  print(flags, { ...description, lineage }, () => [
    `${formatCount(description.count, 'vector')} of ${formatCount(description.dimensions, 'dimension')}, as ${description.format}`,
    ...(lineage ? describeLineage(lineage) : []),
  ]);
}

function describeLineage({ sources, steps }: Lineage): string[] {
  return [
    ...sources.flatMap(({ name, sha256, lineage }) => [
      `from ${name} (${sha256 ? `sha256 ${sha256.slice(0, 12)}` : 'fetched in part'})`,
      ...(lineage ? describeLineage(lineage).map((line) => `    ${line}`) : []),
    ]),
    ...steps.map((step) => `then ${step}`),
  ];
}
