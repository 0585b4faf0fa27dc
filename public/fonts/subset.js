// A step of the build: cuts the fonts down to what an English page shows. styles/fonts.css fetches the
// whole ones only for a page with other letters. Browsers keep a font for a year, so rename one that changes.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import subsetFont from 'subset-font';

const ARCHIVO = '@fontsource-variable/archivo/files/archivo-latin-wdth-normal.woff2';
const YOUNG_SERIF = '@fontsource/young-serif/files/young-serif-latin-400-normal.woff2';
const FOLDER = new URL('../../dist/public/', import.meta.url);

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
/** Rare signs are left to the whole fonts, and are in their ranges. */
const LETTERS = `${ASCII.replace(/[#$*<=>@[\\\]^`{|}~]/g, '')}\u00a0·–—‘’“”…‹›`;

/** Kerning, and digits of one width for the clock. */
const FEATURES = ['kern', 'tnum'];

/** @type {Record<string, [source: string, letters: string, axes?: Record<string, number | { min: number, max: number }>]>} */
const SUBSETS = {
  text: [ARCHIVO, LETTERS, { wdth: 100, wght: { min: 400, max: 700 } }],
  tiles: [ARCHIVO, LETTERS.toUpperCase(), { wdth: { min: 62, max: 100 }, wght: 700 }],
  headings: [YOUNG_SERIF, LETTERS],
};

mkdirSync(FOLDER, { recursive: true });
for (const [name, [source, letters, variationAxes]] of Object.entries(SUBSETS)) {
  const whole = readFileSync(createRequire(import.meta.url).resolve(source));
  const options = {
    targetFormat: /** @type {const} */ ('woff2'),
    variationAxes,
    keepFeatures: FEATURES,
    // Hints are a third of the headings' font, and do little at that size.
    noHinting: source === YOUNG_SERIF,
  };
  const subset = await subsetFont(whole, letters, options);
  writeFileSync(new URL(`${name}.woff2`, FOLDER), subset);
}
