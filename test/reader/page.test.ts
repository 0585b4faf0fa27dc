import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sortEntries } from '../../reader/entry.ts';
import { findEntries } from '../../reader/page/page.ts';
import { split } from '../support/puzzle.ts';

const WORDS = split(
  'a able acorn badge basket candle cellar dawn eagle fence garden hollow island jacket kettle ladder meadow null orchard true',
);
const each = (format: (word: string, rank: number) => string, words = WORDS) =>
  words.map((word, index) => format(word, index + 1)).join('');
const MENU = each(
  (name) => `<li><a href="/">${name}</a></li>`,
  split('Home Courses Prices About Contact Blog Jobs Press Help'),
);

const page = (
  body: string,
) => `<!doctype html><title>Words</title><script>const list = ["hidden", "words"]</script>
  <div><ul>${MENU}</ul></div><h1>Vocabulary</h1>
  <p>These words, which we chose with care, are common, short and useful. Learn them well.</p>
  <div>${body}</div><footer><p>terms</p><p>privacy</p></footer>`;
const wordsIn = (html: string, hints = {}) => sortEntries(findEntries(html, 'page', hints)).words;

test.each([
  ['line breaks', `<p>${WORDS.join('<br />')}</p>`],
  [
    'indented line breaks after an introduction',
    `<p>Here is the list for this week.</p><p>${WORDS.join('<br>\n\t')}</p>`,
  ],
  ['list items', `<ul>${each((word) => `<li>${word}</li>`)}</ul>`],
  [
    'links with notes',
    `<ol>${each((word) => `<li><a href="#">${word}</a> <span>noun</span><span>b2</span></li>`)}</ol>`,
  ],
  ['words with meanings', `<ul>${each((word) => `<li><b>${word}</b> – a thing, or so, you know</li>`)}</ul>`],
  ['a definition list', `<dl>${each((word) => `<dt>${word}</dt><dd>meaning</dd>`)}</dl>`],
  [
    'a ranked table',
    `<table><tr><td>Rank<td>Word<td>Count${each((word, rank) => `<tr><td>${rank}<td>${word}<td>${900 - rank}`)}</table>`,
  ],
  [
    'a table with translations',
    `<table><tr><th>English<th>Elvish${each((word) => `<tr><td>${word}<td>${word}iel`)}</table>`,
  ],
  [
    'paragraphs under letters',
    `<h3>A</h3><p>${WORDS.slice(0, 9).join(', ')}.</p><b>F</b><p>${WORDS.slice(9).join(', ')}</p>`,
  ],
  ['a paragraph a word', each((word) => `<p>${word}</p>`)],
  ['preformatted lines', `<pre>${WORDS.join('\n')}</pre>`],
])('finds a list of %s', (_, body) => {
  expect(wordsIn(page(body))).toEqual(WORDS);
});

test('refuses a page of menus and prose', () => {
  expect(() => wordsIn(page(''))).toThrow(/no word list in page.*--selector/);
});

test('a selector or a column overrides the choice', () => {
  const html = page(
    `<p>${WORDS.join('<br>')}</p><i class="new">ant</i><i class="new">bee</i><table><tr><th>Word<th>French<tr><td>cat<td>chat</table>`,
  );
  expect(wordsIn(html, { selector: '.new' })).toEqual(['ant', 'bee']);
  expect(wordsIn(html, { column: 'french' })).toEqual(['chat']);
  expect(() => wordsIn(html, { selector: '.old' })).toThrow('Nothing in page matches');
  expect(() => wordsIn(html, { selector: '[[' })).toThrow('not a valid CSS selector');
  expect(() => wordsIn(html, { column: 'German' })).toThrow('no table with a column "German"');
});

test('refuses tags nested past reason', () => {
  expect(() => wordsIn('<div>'.repeat(5000))).toThrow('more than 1000 deep');
});

test('any tag soup gives entries or a refusal', () => {
  const tags = split('p br ul li table tr td th b a pre dl dt frameset body select').flatMap((name) => [
    `<${name}>`,
    `</${name}>`,
  ]);
  const piece = fc.oneof(
    fc.constantFrom(...tags),
    fc.constantFrom(...WORDS, ', ', '\n', '12', 'Word', ':'),
    fc.string({ maxLength: 4 }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 150, size: 'max' }), (pieces) => {
      let outcome: string;
      try {
        outcome = `Found ${findEntries(pieces.join(''), 'page', {}).length}`;
      } catch (error) {
        outcome = (error as Error).message;
      }
      expect(outcome).toMatch(/^Found [1-9]|^There is no word list/);
    }),
    { numRuns: 500 },
  );
});
