import { expect, test } from 'vitest';
import { parsePage } from '../../reader/page/parse.ts';
import { split } from '../support/puzzle.ts';
import { read } from './read.ts';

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
const wordsIn = async (html: string | Buffer, hints = {}) =>
  (await read(html, { source: 'page', ...hints })).words;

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
  [
    'words with corrections',
    `<ul>${each((word) => `<li>${word[0]}<del>x</del><ins>${word.slice(1)}</ins></li>`)}</ul>`,
  ],
  [
    'words with a letter picked out',
    `<ul>${each((word) => `<li><u>${word[0]}</u>${word.slice(1)}</li>`)}</ul>`,
  ],
  [
    'words beside longer hidden lists',
    `<ul hidden>${each((word) => `<li>un${word}<li>re${word}`)}</ul><ul>${each((word) => `<li>${word}`)}</ul>`,
  ],
  ['words in a closed tab', `<div style="display: none"><ul>${each((word) => `<li>${word}`)}</ul></div>`],
  [
    'a table under a wide heading',
    `<table><tr><th colspan="2">Animals<tr><th>Word<th>Meaning${each((word) => `<tr><td>${word}<td>a kind of thing`)}</table>`,
  ],
  [
    'a table whose heading spans its ranks',
    `<table><tr><th colspan="2">Word<th>Count${each((word, rank) => `<tr><td>${rank}<td>${word}<td>9`)}</table>`,
  ],
  [
    'a table with only a wide heading',
    `<table><tr><th colspan="2">Things${each((word, rank) => `<tr><td>${rank}<td>${word}`)}</table>`,
  ],
  ['misnested tags', `<b><p>${WORDS.join('<br>')}</b></p>`],
  ['lines that stray in a table', `<table>${WORDS.join('<br>')}</table>`],
  ['preformatted lines', `<pre>${WORDS.join('\n')}</pre>`],
])('finds a list of %s', async (_, body) => {
  expect(await wordsIn(page(body))).toEqual(WORDS);
});

test('refuses a page of menus and prose', async () => {
  await expect(wordsIn(page(''))).rejects.toThrow(/no word list in page.*--selector/);
});

test('a selector or a column overrides the choice', async () => {
  const html = page(
    `<p>${WORDS.join('<br>')}</p><i class="new">ant</i><i class="new">bee</i><table><tr><th>Word<th>French<tr><td>cat<td>chat</table>`,
  );
  expect(await wordsIn(html, { selector: '.new' })).toEqual(['ant', 'bee']);
  expect(await wordsIn(html, { column: 'french' })).toEqual(['chat']);
  await expect(wordsIn(html, { selector: '.old' })).rejects.toThrow('Nothing in page matches');
  await expect(wordsIn(html, { selector: '[[' })).rejects.toThrow('not a valid CSS selector');
  await expect(wordsIn(html, { column: 'German' })).rejects.toThrow('no table with a column "German"');
});

test('refuses tags nested past reason', async () => {
  await expect(wordsIn('<div>'.repeat(100_000))).rejects.toThrow('more than 1000 deep');
});

test('says what it left out', async () => {
  const { title, notes } = await read(page(`<p>${WORDS.join('<br>')}</p><p hidden>ant<br>bee</p>`));
  expect(title).toBe('Vocabulary');
  expect(notes).toEqual([
    expect.stringContaining('rest of the page: "Home"'),
    expect.stringContaining('what the page hides'),
  ]);
});

test.each([
  ['"ascii" means Windows-1252', '<meta charset=ascii>', 'latin1'],
  ['"utf-16" in a tag means UTF-8', '<meta charset="utf-16">', 'utf8'],
  ['a comment declares nothing', '<!-- <meta charset="koi8-r"> --><meta charset="utf-8">', 'utf8'],
  ['nor does a description', '<meta name="description" content="charset=koi8-r">', 'utf8'],
] as const)('%s', async (_, head, encoding) => {
  expect(await wordsIn(Buffer.from(`${head}<p>café<br>${WORDS.join('<br>')}`, encoding))).toEqual([
    'café',
    ...WORDS,
  ]);
});

test("a tag's attributes past the hundredth are passed over", () => {
  const names = Array.from({ length: 5000 }, (_, index) => `a${index}`);
  const [, body] = parsePage(`<p ${names.join(' ')}>`, 'page').children[0].children;
  expect(Object.keys(body.children[0].attribs)).toEqual(names.slice(0, 100));
});
