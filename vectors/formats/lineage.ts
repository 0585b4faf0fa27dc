import { resolve } from 'node:path';
import { z } from 'zod';
import { beside, isAddress, nameOf } from '../../files/address.ts';
import { openBytes, openIfThere, readRange } from '../../files/byte-source.ts';
import { hashFile } from '../../files/hash.ts';
import { decodeText } from '../../files/text.ts';
import { shardsOf } from './shards.ts';

/** How a vector file was made: from what, and by which steps. */
export interface Lineage {
  sources: Source[];
  steps: string[];
  /** How many words it was trained on, if training is among the steps. */
  corpusWords?: number;
}

export interface Source {
  name: string;
  /** Empty for a source at an address of which only a part was fetched. */
  sha256: string;
  /** In place of an empty hash: the ETag, or the date from a server that gives none. */
  etag?: string;
  /** Its own lineage, if it has one. */
  lineage?: Lineage;
}

const LARGEST_RECORD = 2 ** 24;

export const lineageSchema: z.ZodType<Lineage> = z.lazy(() =>
  z.object({
    sources: z.array(
      z.object({
        name: z.string(),
        sha256: z.string(),
        etag: z.string().optional(),
        lineage: lineageSchema.optional(),
      }),
    ),
    steps: z.array(z.string()),
    corpusWords: z.int().positive().optional(),
  }),
);
const recordSchema = z.object({ sha256: z.string(), lineage: lineageSchema });

/** Most formats have no room for it, so lineage lies in a file beside the vectors. */
export function lineagePath(path: string): string {
  return beside(isAddress(path) ? path : resolve(path), (file) => `${file}.lineage.json`);
}

export function formatLineage(sha256: string, lineage: Lineage): string {
  return `${JSON.stringify({ sha256, lineage }, null, 2)}\n`;
}

/** A file as a source of another. A lineage that was recorded for other content is left out. */
export async function describeSource(path: string): Promise<Source> {
  const source = { name: nameOf(path), sha256: await hashFile(...shardsOf(path)) };
  const record = await readRecord(path);
  return record?.sha256 === source.sha256 ? { ...source, lineage: record.lineage } : source;
}

/** As `describeSource`, after a reading under `holdingVersions`. It does not fetch for a hash what that did not need. */
export async function describeRead(path: string): Promise<Source> {
  const shards = shardsOf(path);
  for (const shard of shards.filter(isAddress)) {
    const { remote } = await openBytes(shard);
    if (remote?.isPartlyRead())
      return { name: nameOf(path), sha256: '', etag: shards.length === 1 ? remote.validator : undefined };
  }
  return describeSource(path);
}

/** What lies beside a file as its lineage, if anything does. */
export async function readRecord(path: string): Promise<z.infer<typeof recordSchema> | undefined> {
  if (isAddress(path) && shardsOf(path).length > 1) return undefined;
  const file = await openIfThere(lineagePath(path));
  if (!file) return undefined;
  const bytes = await readRange(file, 0, LARGEST_RECORD);
  try {
    return recordSchema.parse(JSON.parse(decodeText(bytes, file.name)));
  } catch (cause) {
    // A server may answer anything for a file that it lacks, and its files are not the user's to delete.
    if (file.remote) return undefined;
    throw new Error(`${file.name} is damaged. Delete it to go on without a lineage.`, { cause });
  }
}
