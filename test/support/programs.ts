import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = [
  // It starts a page in half the time that the whole browser takes.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const MAC = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

const onPath = NAMES.flatMap((name) =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
);

export const CHROME = process.env.CHROME_PATH || [...onPath, MAC].find((path) => existsSync(path));

/** An optional package, and a native one: it may be there and yet not load. */
export const HAS_USEARCH = await import('usearch').then(
  () => true,
  () => false,
);

export const NGINX = ['/usr/sbin/nginx', '/usr/local/bin/nginx', '/opt/homebrew/bin/nginx'].find(existsSync);
