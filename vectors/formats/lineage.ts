import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { z } from 'zod';
import { hashFile } from '../../files/hash.ts';
import { readText } from '../../files/text.ts';
import { shardsOf } from './shards.ts';

/** How a vector file was made: from what, and by which steps. */
export interface Lineage {
  sources: Source[];
  steps: string[];
}

export interface Source {
  name: string;
  sha256: string;
  /** Its own lineage, if it has one. */
  lineage?: Lineage;
}

const lineageSchema: z.ZodType<Lineage> = z.lazy(() =>
  z.object({
    sources: z.array(z.object({ name: z.string(), sha256: z.string(), lineage: lineageSchema.optional() })),
    steps: z.array(z.string()),
  }),
);
const recordSchema = z.object({ sha256: z.string(), lineage: lineageSchema });

/** Most formats have no room for it, so lineage lies in a file beside the vectors. */
export function lineagePath(path: string): string {
  return `${resolve(path)}.lineage.json`;
}

export function formatLineage(sha256: string, lineage: Lineage): string {
  return `${JSON.stringify({ sha256, lineage }, null, 2)}\n`;
}

/** A file as a source of another. A lineage that was recorded for other content is left out. */
export async function describeSource(path: string): Promise<Source> {
  const source = { name: basename(path), sha256: await hashFile(...shardsOf(path)) };
  if (!existsSync(lineagePath(path))) return source;
  try {
    const { sha256, lineage } = recordSchema.parse(JSON.parse(readText(lineagePath(path))));
    return sha256 === source.sha256 ? { ...source, lineage } : source;
  } catch (cause) {
    throw new Error(`${lineagePath(path)} is damaged. Delete it to go on without a lineage.`, { cause });
  }
}
