import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const require = createRequire(import.meta.url);

/** The folder that holds package.json, whether this runs from source, from `dist/` or installed. */
export const PACKAGE_ROOT = dirname(require.resolve('kipper-game/package.json'));

export const VERSION: string = require('kipper-game/package.json').version;
