import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import type { Entry, Options, ZipFile } from 'yauzl';
import type { ReadOptions } from '../found.ts';
import { formatSize, type ListFile, UNPACKED_BYTES } from './list-file.ts';

/** A workbook of a hundred sheets has fewer. */
const MOST_PARTS = 2000;

/** Whether a file is a zip archive with such a part. Their names are stored as they are. */
export function hasPart({ bytes }: ListFile, name: string): boolean {
  return bytes.toString('latin1', 0, 4) === 'PK\x03\x04' && bytes.includes(name);
}

/** The XML parts of an Office file, by name. Pictures are never unpacked. */
export async function unpack({ bytes }: ListFile, options: ReadOptions): Promise<Map<string, Buffer>> {
  const { source, unpackedBytes = UNPACKED_BYTES } = options;
  const { default: yauzl } = await import('yauzl');
  const zip = await orDamaged(source, () => promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer)(bytes, {}));
  const entries: Entry[] = [];
  const listed = new Promise((resolve, reject) => {
    zip
      .on('entry', (entry: Entry) => entries.push(entry))
      .on('end', resolve)
      .on('error', reject);
  });
  await orDamaged(source, () => listed);

  // yauzl stops a part as soon as it outgrows its stated size, so these sizes bound the real ones.
  const wanted = entries.filter(({ fileName }) => /\.(xml|rels)$/i.test(fileName));
  if (
    wanted.length > MOST_PARTS ||
    wanted.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > unpackedBytes
  ) {
    throw new Error(
      `${source} unpacks to more than ${formatSize(unpackedBytes)}. Copy its words to a smaller file.`,
    );
  }
  const open = promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  const parts = new Map<string, Buffer>();
  for (const entry of wanted)
    parts.set(entry.fileName, await orDamaged(source, async () => buffer(await open(entry))));
  return parts;
}

/** A fresh archive of checked parts. Libraries unzip in their own ways, and might find more in the original. */
export async function repack(parts: Map<string, Buffer>): Promise<Buffer> {
  const { default: yazl } = await import('yazl');
  const zip = new yazl.ZipFile();
  for (const [name, content] of parts) zip.addBuffer(content, name, { compress: false });
  zip.end();
  return buffer(zip.outputStream);
}

/** Puts a library's failure in a user's words. */
export async function orDamaged<T>(source: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    throw new Error(`${source} is damaged. Open it and save it again, or paste its words.`, { cause });
  }
}
