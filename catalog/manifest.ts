import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { z } from 'zod';
import { hashFile } from '../files/hash.ts';
import { readBytes, readText } from '../files/text.ts';
import type { Category } from '../game/category.ts';
import type { Source } from '../vectors/formats/lineage.ts';
import { FILES } from './data-folder.ts';

export interface Run {
  inputs: string[];
  /** The vector file, with its lineage. */
  vectors: Source;
  outputs: [name: string, content: string][];
  minedOnly: boolean;
  words: number;
  dimensions: number;
  neighbours: number;
  categories: Category[];
}

const recordedOutputs = z.object({ outputs: z.array(z.object({ name: z.string(), sha256: z.string() })) });

/** What a data folder was made from. It holds no date or path, so the same inputs give the same bytes. */
export async function formatManifest({ inputs, outputs, categories, ...settings }: Run): Promise<string> {
  const manifest = {
    ...settings,
    categories: categories.length,
    origins: tally(categories.map(({ origin }) => origin)),
    kinds: tally(categories.map(({ kind }) => kind)),
    inputs: await Promise.all(
      inputs.map(async (path) => ({ name: nameOf(path), sha256: await hashFile(path) })),
    ),
    outputs: outputs.map(([name, content]) => ({ name, sha256: hash(content) })),
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

/** Throws if a manifest lies beside an output and records other content, as it does in mid-copy. */
export function refuseIfAltered(output: string): void {
  const path = join(dirname(output), FILES.manifest);
  if (!existsSync(path)) return;
  const recorded = recordedOutputs
    .parse(JSON.parse(readText(path)))
    .outputs.find(({ name }) => name === basename(output));
  if (recorded?.sha256 !== hash(readBytes(output)))
    throw new Error(`${output} is not the file that ${path} records.`);
}

function tally(keys: string[]): Record<string, number> {
  return Object.fromEntries(
    [...new Set(keys)].sort().map((key) => [key, keys.filter((other) => other === key).length]),
  );
}

function nameOf(path: string): string {
  return basename(dirname(path)) === FILES.themes ? `${FILES.themes}/${basename(path)}` : basename(path);
}

function hash(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex');
}
