// Draws the pictures in this folder with Chrome and ImageMagick: `node public/pictures/draw.js PATH-TO-CHROME`, after a build.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

/** @type {(path: string, encoding?: BufferEncoding) => string} */
const read = (path, encoding = 'utf8') => readFileSync(new URL(path, import.meta.url), encoding);
/** @type {(name: string) => string} */
const font = (name) =>
  `@font-face { font-family: ${name}; src: url(data:font/woff2;base64,${read(`../../dist/public/${name}.woff2`, 'base64')}) }`;

const HERRING = '<svg viewBox="0 0 64 32"><use href="#icon-herring"/></svg>';
const TILES = ['gold', 'kelp', 'sky']
  .map((colour) => `<i style="background: var(--${colour})"></i>`)
  .concat(`<i class="herring">${HERRING}</i>`);

const PREVIEW = `
  <style>
    ${font('headings')} ${font('text')} ${read('../styles/theme.css')} ${read('../styles/base.css')}
    body { flex-direction: row; gap: 56px; align-items: center; justify-content: center }
    h1 { font: 128px / 1.3 headings }
    p { font: 38px / 1.3 text; color: var(--soft-ink) }
    main { display: grid; grid-template-columns: repeat(4, 128px); gap: 14px }
    i { display: grid; height: 104px; padding: 14px; border-radius: 18px; box-shadow: inset 0 -5px var(--tile-edge) }
    .herring { --paper: var(--red); background: var(--red); color: var(--card) }
    .herring svg { margin: auto; rotate: -12deg }
  </style>
  ${read('../../views/partials/icons.ejs')}
  <div><h1>Kipper</h1><p>Sixteen words.<br>Three hidden groups.<br><span class="red">Four red herrings.</span></p></div>
  <main>${TILES.map((tile) => tile.repeat(4)).join('')}</main>`;

/** A home screen may cut an icon down to a circle of four fifths its width. */
const ICON = `<body style="margin: 11%; background: #14283c; overflow: hidden">${read('../herring.svg')}`;

const browser = await chromium.launch({ executablePath: process.argv[2] });
for (const { name, html, ...viewport } of [
  { name: 'preview', html: PREVIEW, width: 1200, height: 630 },
  ...[192, 512].map((size) => ({ name: `icon-${size}`, html: ICON, width: size, height: size })),
]) {
  const page = await browser.newPage({ viewport });
  await page.setContent(`<!doctype html>${html}`);
  const path = fileURLToPath(new URL(`${name}.png`, import.meta.url));
  await page.screenshot({ path });
  // A first visit may fetch an icon, and a palette makes it a quarter of the size.
  if (html === ICON) execFileSync('mogrify', ['-strip', '+dither', '-colors', '16', path]);
}
await browser.close();
