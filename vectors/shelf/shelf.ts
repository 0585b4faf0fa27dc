import { z } from 'zod';
import { beside, isAddress } from '../../files/address.ts';
import { openBytes, readRange } from '../../files/byte-source.ts';
import { decodeText } from '../../files/text.ts';
import { lineageSchema } from '../formats/lineage.ts';
import { wordFileCandidates } from '../formats/word-file.ts';

export const INDEX_NAME = 'shelf.json';

/** How many of a file's words the index holds: enough to reach the terms of a trade, at about 200 KB a file. */
export const COMMONEST = 20_000;

/** Room for a thousand files. Anything larger was named by mistake. */
const LARGEST_INDEX_BYTES = 2 ** 28;

/** What could lead out of a folder, hide a file or open a device, on any system. */
const UNSAFE_NAME = /^\.|[/\\:\p{Cc}\p{Cs}]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)/iu;

export function isPlainName(name: string): boolean {
  return name !== '' && !UNSAFE_NAME.test(name);
}

const count = z.int().nonnegative();

const fileSchema = z.object({
  name: z.string().refine(isPlainName, 'it is not a plain file name'),
  bytes: count,
  sha256: z.hash('sha256').lowercase(),
});

const entrySchema = fileSchema
  .extend({
    /** Its word file and its lineage. */
    sideFiles: z.array(fileSchema),
    format: z.string(),
    count,
    dimensions: count,
    lineage: lineageSchema.optional(),
    /** How many words of text it was trained on. */
    corpusWords: count.optional(),
    scores: z.array(
      z.object({
        name: z.string(),
        pairs: count.positive(),
        covered: count,
        spearman: z.number().nullable(),
      }),
    ),
    /** In lower case, commonest first. Empty if the file's order tells nothing. */
    commonest: z.array(z.string()),
  })
  .refine(({ name, sideFiles }) => {
    const allowed = new Set([...wordFileCandidates(name), `${name}.lineage.json`]);
    return sideFiles.every((side) => side.name !== name && allowed.delete(side.name));
  }, 'a side file is neither its word file nor its lineage');

const indexSchema = z.object({ version: z.literal(1), files: z.array(entrySchema).min(1) });

export type ShelvedFile = z.infer<typeof fileSchema>;
export type ShelfEntry = z.infer<typeof entrySchema>;

export interface Shelf {
  /** The path or address of its index, which the files lie beside. */
  index: string;
  files: ShelfEntry[];
}

export function formatIndex(files: ShelfEntry[]): string {
  return `${JSON.stringify({ version: 1, files } satisfies z.infer<typeof indexSchema>)}\n`;
}

/** Reads and checks the index of a folder, on disk or at an address. `place` may also name the index itself. */
export async function openShelf(place: string): Promise<Shelf> {
  const index = beside(place, (path) =>
    /\.json$/i.test(path) ? path : `${path.replace(/\/$/, '')}/${INDEX_NAME}`,
  );
  const source = await openBytes(index);
  const refuse = (problem: string, cause?: unknown): never => {
    throw new Error(`${source.name} is not a sound shelf index: ${problem}.`, { cause });
  };
  if (source.size > LARGEST_INDEX_BYTES) refuse('it is too large');
  const text = decodeText(await readRange(source), source.name);
  try {
    return { index, files: indexSchema.parse(JSON.parse(text)).files };
  } catch (error) {
    if (!(error instanceof z.ZodError)) return refuse('it is cut off, or is not JSON', error);
    const [{ path, message }] = error.issues;
    return refuse(`at ${z.core.toDotPath(path) || 'the top'}, ${message}`, error);
  }
}

export function placeOf({ index }: Shelf, name: string): string {
  const last = isAddress(index) ? encodeURIComponent(name) : name;
  return beside(index, (path) => path.replace(/[^/\\]*$/, () => last));
}
