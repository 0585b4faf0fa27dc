import { type ColumnDefinitionBuilder, type Kysely, type Migration, Migrator, sql } from 'kysely';
import type { Database } from './tables.ts';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const key = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull().primaryKey();

/** Exact for any time in milliseconds, and read back as a number from both databases. */
const TIME = 'double precision';

/** In order of name. A released migration never changes: add another. */
const MIGRATIONS: Record<string, Migration> = {
  '001-first-tables': {
    async up(db: Kysely<unknown>): Promise<void> {
      await db.schema
        .createTable('games')
        .addColumn('id', 'text', key)
        .addColumn('player', 'text', required)
        .addColumn('puzzle_id', 'text', required)
        .addColumn('labels', 'text', required)
        .addColumn('title', 'text')
        .addColumn('daily_date', 'text')
        .addColumn('counts', 'integer', required)
        .addColumn('status', 'text', required)
        .addColumn('level', 'text', required)
        .addColumn('elapsed_ms', TIME, required)
        .addColumn('bitten', 'text', required)
        .addColumn('revision', 'integer', required)
        .addColumn('started_at', TIME, required)
        .addColumn('moved_at', TIME, required)
        .addColumn('finished_at', TIME)
        .addColumn('progress', 'text', required)
        .addColumn('puzzle', 'text', required)
        .execute();
      const index = (name: string, ...columns: string[]) =>
        db.schema.createIndex(name).on('games').columns(columns);
      await index('games_by_player', 'player', 'started_at').execute();
      await index('games_by_puzzle', 'puzzle_id').execute();
      await index('games_one_daily', 'player', 'daily_date')
        .unique()
        .where('daily_date', 'is not', null)
        .execute();
      await index('games_unfinished', 'started_at').where(sql.ref('finished_at'), 'is', null).execute();

      await db.schema
        .createTable('puzzles')
        .addColumn('id', 'text', key)
        .addColumn('puzzle', 'text', required)
        .addColumn('daily_date', 'text', (column) => column.unique())
        .addColumn('title', 'text')
        .addColumn('maker', 'text')
        .addColumn('created_at', TIME, required)
        .execute();
      await db.schema
        .createTable('flags')
        .addColumn('id', 'text', key)
        .addColumn('player', 'text', required)
        .addColumn('puzzle_id', 'text', required)
        .addColumn('label', 'text', required)
        .addColumn('origin', 'text', required)
        .addColumn('word', 'text', required)
        .addColumn('is_member', 'integer', required)
        .addColumn('note', 'text', required)
        .addColumn('created_at', TIME, required)
        .addUniqueConstraint('flags_once', ['player', 'puzzle_id', 'label', 'word'])
        .execute();
      await db.schema
        .createTable('transfers')
        .addColumn('id', 'text', key)
        .addColumn('player', 'text', required)
        .addColumn('expires_at', TIME, required)
        .execute();
      await db.schema
        .createTable('locks')
        .addColumn('id', 'text', key)
        .addColumn('taken_at', TIME, required)
        .execute();
    },
  },
  '002-claimed-transfers': {
    async up(db: Kysely<unknown>): Promise<void> {
      await db.schema.alterTable('transfers').addColumn('claimant', 'text').execute();
      await db.schema.createIndex('transfers_by_claimant').on('transfers').column('claimant').execute();
    },
  },
  '003-bands': {
    async up(db: Kysely<unknown>): Promise<void> {
      for (const column of ['band', 'mode', 'traps'])
        await db.schema.alterTable('games').addColumn(column, 'text').execute();
    },
  },
  '004-lists': {
    async up(db: Kysely<unknown>): Promise<void> {
      await db.schema
        .createTable('lists')
        .addColumn('id', 'text', key)
        .addColumn('maker', 'text', required)
        .addColumn('title', 'text', required)
        .addColumn('word_count', 'integer', required)
        .addColumn('revision', 'integer', required)
        .addColumn('request_key', 'text')
        .addColumn('created_at', TIME, required)
        .addColumn('changed_at', TIME, required)
        .addColumn('content', 'text', required)
        .execute();
      await db.schema.createIndex('lists_by_maker').on('lists').column('maker').execute();
      for (const column of ['list_id', 'listed', 'missed'])
        await db.schema.alterTable('games').addColumn(column, 'text').execute();
      await db.schema
        .createIndex('games_by_list')
        .on('games')
        .columns(['list_id', 'started_at'])
        .where('list_id', 'is not', null)
        .execute();
      await db.schema.alterTable('flags').addColumn('list_id', 'text').execute();
      await db.schema.createIndex('flags_by_list').on('flags').column('list_id').execute();
    },
  },
  '005-edited-puzzles': {
    async up(db: Kysely<unknown>): Promise<void> {
      for (const table of ['games', 'puzzles'])
        await db.schema
          .alterTable(table)
          .addColumn('edition', 'text', (column) => column.notNull().defaultTo(''))
          .execute();
      await db.schema.alterTable('puzzles').addColumn('request_key', 'text').execute();
      await db.schema.alterTable('puzzles').addColumn('changed_at', TIME).execute();
      await db.schema.createIndex('puzzles_by_maker').on('puzzles').column('maker').execute();
    },
  },
  '006-rooms': {
    async up(db: Kysely<unknown>): Promise<void> {
      await db.schema
        .createTable('rooms')
        .addColumn('id', 'text', key)
        .addColumn('host', 'text', required)
        .addColumn('source', 'text', required)
        .addColumn('title', 'text', required)
        .addColumn('round', 'integer', required)
        .addColumn('revision', 'integer', required)
        .addColumn('request_key', 'text')
        .addColumn('changed_at', TIME, required)
        .execute();
      await db.schema.createIndex('rooms_by_host').on('rooms').column('host').execute();
      await db.schema.createIndex('rooms_by_age').on('rooms').column('changed_at').execute();
      const partOfRoom = (table: string) =>
        db.schema
          .createTable(table)
          .addColumn('id', 'text', key)
          .addColumn('room_id', 'text', required)
          .addColumn('number', 'integer', required)
          .addUniqueConstraint(`${table}_in_order`, ['room_id', 'number']);
      await partOfRoom('members')
        .addColumn('player', 'text', required)
        .addColumn('name', 'text', required)
        .addColumn('is_removed', 'integer', required)
        .execute();
      await db.schema.createIndex('members_by_player').on('members').column('player').execute();
      await partOfRoom('rounds')
        .addColumn('level', 'text', required)
        .addColumn('request_key', 'text')
        .addColumn('started_at', TIME, required)
        .addColumn('ended_at', TIME)
        .addColumn('shared', 'text', required)
        .addColumn('carried', 'text', required)
        .execute();
      await db.schema.alterTable('games').addColumn('round_id', 'text').execute();
      await db.schema.alterTable('games').addColumn('member', 'integer').execute();
      await db.schema
        .createIndex('games_one_a_round')
        .on('games')
        .columns(['round_id', 'member'])
        .unique()
        .where('round_id', 'is not', null)
        .execute();
    },
  },
};

/** Brings the tables up to date in one transaction. Servers that start together take turns. */
export async function migrate(db: Database): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } });
  const { error } = await migrator.migrateToLatest();
  if (error instanceof Error && error.message.startsWith('corrupted migrations')) {
    throw new Error('it was written by a newer version of Kipper; upgrade this one', { cause: error });
  }
  if (error) throw error;
}
