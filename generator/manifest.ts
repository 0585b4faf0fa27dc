import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { basename, dirname } from 'node:path';
import { FILES } from '../catalog/data-folder.ts';
import type { Category } from '../game/category.ts';
import { groupBy } from './miners/miner.ts';

export interface Run {
  inputs: string[];
  outputs: [name: string, content: string][];
  minedOnly: boolean;
  words: number;
  dimensions: number;
  neighbours: number;
  categories: Category[];
}

/** What a data folder was made from. It holds no date or path, so the same inputs give the same bytes. */
export async function formatManifest({ inputs, outputs, categories, ...settings }: Run): Promise<string> {
  const tally = (keyOf: (category: Category) => string): Record<string, number> =>
    Object.fromEntries([...groupBy(categories, keyOf)].map(([key, group]) => [key, group.length]).sort());
  const manifest = {
    ...settings,
    categories: categories.length,
    origins: tally(({ origin }) => origin),
    kinds: tally(({ kind }) => kind),
    inputs: await Promise.all(
      inputs.map(async (path) => ({ name: nameOf(path), sha256: await hashFile(path) })),
    ),
    outputs: outputs.map(([name, content]) => ({
      name,
      sha256: createHash('sha256').update(content).digest('hex'),
    })),
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

function nameOf(path: string): string {
  return basename(dirname(path)) === FILES.themes ? `${FILES.themes}/${basename(path)}` : basename(path);
}

async function hashFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest('hex');
}
