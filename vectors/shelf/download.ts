import { createHash } from 'node:crypto';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { rmdir } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { isAddress } from '../../files/address.ts';
import { writeAtomically } from '../../files/atomic-write.ts';
import { allChunks, openBytes } from '../../files/byte-source.ts';
import { hashFile } from '../../files/hash.ts';
import { dropBlocks } from '../../files/remote/cache.ts';
import { isArray, wordFileCandidates } from '../formats/word-file.ts';
import type { OnProgress } from '../vectors.ts';
import { placeOf, type Shelf, type ShelfEntry, type ShelvedFile } from './shelf.ts';

/** Copies an entry and its side files into a folder, all or none, and gives its path. It replaces nothing. */
export async function download(
  shelf: Shelf,
  entry: ShelfEntry,
  folder: string,
  onProgress?: OnProgress,
): Promise<string> {
  if (existsSync(folder) && !statSync(folder).isDirectory())
    throw new Error(`${folder} is a file. Name a folder to download into.`);
  refuseOtherWords(entry, folder);
  const wanted: ShelvedFile[] = [];
  for (const file of [...entry.sideFiles, entry]) if (!(await isThere(file, folder))) wanted.push(file);

  const newFolders: string[] = [];
  for (let path = resolve(folder); !existsSync(path) && path !== dirname(path); path = dirname(path))
    newFolders.push(path);
  try {
    await writeAtomically(
      wanted.map((file) => [
        join(folder, file.name),
        checkedChunks(placeOf(shelf, file.name), file, file === entry ? onProgress : undefined),
      ]),
    );
  } catch (error) {
    for (const path of newFolders) await rmdir(path).catch(() => {});
    throw error;
  }
  return join(folder, entry.name);
}

async function isThere({ name, sha256 }: ShelvedFile, folder: string): Promise<boolean> {
  const path = join(folder, name);
  if (!existsSync(path)) return false;
  if ((await hashFile(path)) === sha256) return true;
  throw new Error(`${path} is there already, and is not the shelf's. Move it, or choose another folder.`);
}

/** An array takes the first word file that it finds, so neither it nor one that is there may meet the other's. */
function refuseOtherWords({ name, sideFiles }: ShelfEntry, folder: string): void {
  const coming = new Set([name, ...sideFiles.map((side) => side.name)]);
  const isHere = (file: string): boolean => existsSync(join(folder, file));
  const present = existsSync(folder) ? readdirSync(folder) : [];
  for (const array of [name, ...present.filter((file) => isArray(join(folder, file)))]) {
    const candidates = wordFileCandidates(array);
    const isOwn = array === name ? (file: string) => sideFiles.some((side) => side.name === file) : isHere;
    const [own, found] = [
      candidates.find(isOwn),
      candidates.find((file) => isHere(file) || coming.has(file)),
    ];
    if (own && found !== own)
      throw new Error(`In ${folder}, ${array} would take its words from ${found}. Choose another folder.`);
  }
}

/** A transfer that breaks off stays in the cache, to be resumed. A whole one, right or wrong, has no use there. */
async function* checkedChunks(
  place: string,
  file: ShelvedFile,
  onProgress?: OnProgress,
): AsyncGenerator<Buffer> {
  const source = await openBytes(place, onProgress);
  const digest = createHash('sha256');
  if (source.size === file.bytes) {
    for await (const chunk of allChunks(source, onProgress)) {
      digest.update(chunk);
      yield chunk;
    }
  }
  if (isAddress(place)) await dropBlocks(new URL(place), source.stamp);
  if (source.size !== file.bytes || digest.digest('hex') !== file.sha256) {
    throw new Error(
      `${source.name} does not match its hash in the index, so nothing was kept. It is damaged, or the index is out of date.`,
    );
  }
}
