import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { tempFolder } from './folders.ts';

export const POSTGRES_URL = process.env.TEST_POSTGRES_URL;

export const newSqlite = async () => join(tempFolder(), 'kipper.db');

/** An empty database that lasts as long as the test. */
export async function newPostgres(options = '') {
  const url = new URL(POSTGRES_URL ?? '');
  const name = `kipper_${randomUUID().replaceAll('-', '')}`;
  await administer(`create database ${name} ${options}`);
  onTestFinished(() => administer(`drop database ${name} with (force)`));
  url.pathname = name;
  return url.href;
}

export async function administer(sql: string) {
  const client = new pg.Client(POSTGRES_URL);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

export const DATABASES = [
  { name: 'SQLite', create: newSqlite, isMissing: false },
  { name: 'PostgreSQL', create: newPostgres, isMissing: !POSTGRES_URL },
];
