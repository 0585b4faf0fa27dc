import { createHash } from 'node:crypto';
import { fileChunks } from './byte-source.ts';

/** The SHA-256 of some files, one after another, in hexadecimal. */
export async function hashFile(...paths: string[]): Promise<string> {
  const digest = createHash('sha256');
  for (const path of paths) for await (const chunk of fileChunks(path)) digest.update(chunk);
  return digest.digest('hex');
}
