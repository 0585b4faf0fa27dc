import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

export function isAddress(path: string): boolean {
  return /^https?:\/\//i.test(path);
}

/** A path as it may be printed or saved. An address loses its password and its query, which may be a signature. */
export function shown(path: string): string {
  if (!isAddress(path)) return path;
  const [address] = addressesIn(path);
  // A password with a bare "/", "?" or "#" spoils the address, and then runs to the last "@".
  const user = URL.canParse(address) ? /\/\/[^/?#]*@/ : /\/\/.*@/s;
  return address.replace(user, '//').replace(/[?#].*/s, '');
}

/** An array's address may be followed by a space and that of its word file. */
export function addressesIn(path: string): string[] {
  return path.trim().split(/\s+(?=https?:\/\/)/i);
}

/** The neighbour of a file whose path is `rename`d. An address keeps its query, which may open a whole folder. */
export function beside(path: string, rename: (path: string) => string): string {
  return isAddress(path) ? addressesIn(path)[0].replace(/^[^?#]*/, rename) : rename(path);
}

/** Where what is fetched is kept. */
export function cacheFolder({ KIPPER_CACHE, XDG_CACHE_HOME } = process.env): string {
  return resolve(KIPPER_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'kipper'));
}
