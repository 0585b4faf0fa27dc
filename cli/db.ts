import { Command } from 'commander';
import { databaseUrl } from './options.ts';

export function dbCommand(): Command {
  const db = new Command('db').description('back up, move or remove from the store that DATABASE_URL names');
  db.command('backup')
    .description('copy a SQLite store to a new file, even while it is in use')
    .argument('<file>')
    .action(backup);
  db.command('copy')
    .description('copy a store to an unused one, such as SQLite to PostgreSQL')
    .usage('[from] <to>')
    .argument('<from>', 'a SQLite path or postgres:// address; DATABASE_URL if only one is given')
    .argument('[to]', 'the same for the target')
    .action(copy);
  db.command('remove')
    .description('take down a list, a made puzzle or a room; games already begun keep their boards')
    .argument('<id>', 'its id, or a link to it')
    .action(remove);
  return db;
}

async function backup(file: string): Promise<void> {
  const { backUp } = await import('../server/store/copy.ts');
  await backUp(await databaseUrl(), file);
  console.log(`Backed up to ${file}`);
}

async function copy(first: string, second?: string): Promise<void> {
  const { copyStore } = await import('../server/store/copy.ts');
  const counts = await (second === undefined
    ? copyStore(await databaseUrl(), first)
    : copyStore(first, second));
  const tables = Object.entries(counts).map(([table, count]) => `${table}: ${count.toLocaleString('en')}`);
  console.log(`Copied ${tables.join(', ')}`);
}

async function remove(idOrLink: string): Promise<void> {
  const { takeDown } = await import('../server/store/take-down.ts');
  console.log(`Removed ${await takeDown(await databaseUrl(), idOrLink)}`);
}
