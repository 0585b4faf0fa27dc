import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** The folder that holds package.json, whether this runs from source, from `dist/` or installed. */
export const PACKAGE_ROOT = dirname(createRequire(import.meta.url).resolve('kipper-game/package.json'));
