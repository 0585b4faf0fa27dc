import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, round } from './measure.js';

/** Just under the limit of a page. */
const LARGEST = 16 * 2 ** 20 - 100;

/** Distinct words of seven letters, so that every one is kept. */
const wordAt = (index) =>
  (26 ** 6 + index)
    .toString(26)
    .replace(/./g, (digit) => String.fromCharCode(97 + Number.parseInt(digit, 26)));

/** A page of as many words as fit in `bytes`. */
function page(opening, format, bytes = LARGEST) {
  const length = Math.floor((bytes - opening.length) / format(wordAt(0)).length);
  return opening + Array.from({ length }, (_, index) => format(wordAt(index))).join('');
}

const PAGES = {
  '30,000 lines': () => page('<p>', (word) => `${word}<br>`, 330_003),
  '30,000 items': () => page('<ul>', (word) => `<li>${word}`, 330_004),
  Lines: () => page('<p>', (word) => `${word}<br>`),
  Items: () => page('<ul>', (word) => `<li>${word}`),
  Paragraphs: () => page('', (word) => `<p>${word}</p>`),
  Links: () => page('<ul>', (word) => `<li><a href=a>${word}</a>`),
  'Table rows': () => page('<table>', (word) => `<tr><td>1</td><td>${word}</td></tr>`),
  Commas: () => page('<p>', (word) => `${word},    `),
  'Unclosed paragraphs': () => page('', (word) => `<p>${word}\n`),
  'Nothing but tags': () => page('', () => '<p>a'),
  '100,000 deep': () => '<div>'.repeat(100_000),
};

/** `scrape` on saved pages, most of them as large as is allowed. */
export default function pages(scratch) {
  const path = join(scratch, 'page.html');
  const measure = (html) => {
    writeFileSync(path, html);
    const { stdout, cpuSeconds, MB } = attempt(
      'scrape',
      path,
      '--replace',
      '--data',
      mkdtempSync(join(scratch, 'data-')),
    );
    const words = /Found (\S+)/.exec(stdout)?.[1] ?? 'refused';
    return { 'page MB': round(html.length / 2 ** 20), words, 'CPU s': cpuSeconds, 'peak MB': MB };
  };
  return Object.fromEntries(Object.entries(PAGES).map(([name, make]) => [name, measure(make())]));
}
