import { homedir } from 'node:os';
import { basename, join, resolve } from 'node:path';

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

/** A file's name, without its folder or an address's secrets. */
export function nameOf(path: string): string {
  return basename(shown(path));
}

/** An array's address may be followed by a space and that of its word file. */
export function addressesIn(path: string): string[] {
  return path.trim().split(/\s+(?=https?:\/\/)/i);
}

/** The neighbour of a file whose path is `rename`d. An address keeps its query, which may open a whole folder. */
export function beside(path: string, rename: (path: string) => string): string {
  if (!isAddress(path)) return rename(path);
  // The host is kept out of it, or the query could go to another.
  return addressesIn(path)[0].replace(
    /^(\w+:\/\/[^/?#]*)([^?#]*)/,
    (_, host, rest) => host + rename(rest || '/'),
  );
}

/** Where what is fetched is kept. */
export function cacheFolder({ KIPPER_CACHE, XDG_CACHE_HOME } = process.env): string {
  return resolve(KIPPER_CACHE || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'kipper'));
}
