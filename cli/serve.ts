import { Command } from 'commander';
import { type DataOption, dataOption } from './options.ts';

export function serveCommand(): Command {
  return new Command('serve').addOption(dataOption()).action((_: DataOption) => {});
}
