import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { ReadOptions } from '../../reader/read-list.ts';
import { split } from '../support/puzzle.ts';
import { docx, item, read, xlsx } from './read.ts';

const WORDS = split(
  'word words spelling list term name date week monday noun true null constructor ant café source',
);

/** Every input gives distinct, tidy words, or a refusal of ours, which names the source. */
async function readsOrRefuses(content: string | Buffer, options: Partial<ReadOptions>) {
  const reading = await read(content, options).catch((error: Error) => error);
  if (reading instanceof Error) {
    expect([reading.name, reading.message]).toEqual([
      'Error',
      expect.stringContaining(options.source ?? 'the list'),
    ]);
    return;
  }
  const shape = options.phrases ? /^\p{L}[\p{L}\p{M} '-]*$/u : /^[\p{L}\p{M}]+$/u;
  expect(reading.words).not.toEqual([]);
  expect(reading.words).toEqual(
    [...new Set(reading.words)].filter((word) => shape.test(word) && word === word.toLowerCase()),
  );
  expect(reading.notes.join()).not.toMatch(/undefined|column ,/);
}

const soup = (signs: string[]) =>
  fc
    .array(
      fc.oneof(
        fc.constantFrom(...signs),
        fc.constantFrom(...WORDS, 'Word', 'Ant', '\n'),
        fc.string({ unit: 'binary', maxLength: 2 }),
      ),
      { maxLength: 80, size: 'max' },
    )
    .map((pieces) => pieces.join(''));
const hints = fc.record({
  phrases: fc.boolean(),
  column: fc.constantFrom(undefined, undefined, '2', 'word'),
});
const TAGS = split('p br ul li table tr td th b a pre dl dt frameset body select template svg').flatMap(
  (name) => [`<${name}>`, `</${name}>`],
);

test.each([
  ['list.txt', soup([...',;\t"\n\n :/()#', '  ', ' - ', '1. ', ' n. ', '(ly)', '__proto__', 'İ'])],
  ['list.html', soup([...TAGS, '<td colspan=3>', '<td rowspan=9>', '<ul hidden>', ', ', ':'])],
  ['list.md', soup(['\n- ', '\n  - ', '\n# ', '**', '|', '\n|-|-|\n', '\n\n', '`', '<td>'])],
  ['list.yml', soup(['\n- ', '\n  ', ': ', ':\n', '[', ']', ', ', ' &a ', ' *a ', '\n---\n'])],
  [
    'cards.txt',
    soup(['\t', '\t', '\n', '"', '<b>', '#tags column:2\n', '#columns:']).map(
      (text) => `#separator:tab\n${text}`,
    ),
  ],
  ['list.json', fc.json({ stringUnit: fc.constantFrom(...WORDS, 'forms', ' ') })],
  ['list.bin', fc.uint8Array({ min: 1, maxLength: 60 }).map((bytes) => Buffer.from(bytes))],
] as [string, fc.Arbitrary<string | Buffer>][])(
  'any %s gives words or a refusal',
  async (source, contents) => {
    await fc.assert(
      fc.asyncProperty(contents, hints, (content, options) =>
        readsOrRefuses(content, { source, ...options }),
      ),
      { numRuns: 400 },
    );
  },
);

test('an Office file with any byte changed gives words or a refusal', async () => {
  const files = [await xlsx({ Words: [['ant'], ['bee']] }), await docx(item('ant'))];
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...files), fc.nat(), fc.nat(255), (file, at, byte) => {
      const changed = Buffer.from(file);
      changed[at % file.length] = byte;
      return readsOrRefuses(changed, {});
    }),
    { numRuns: 200 },
  );
});

test('a corrected list of an entry a line reads back exactly', async () => {
  const entry = fc.oneof(
    fc.constantFrom(
      ...WORDS,
      'word list',
      'spelling test',
      'proper noun',
      "don't",
      'x-ray',
      'set a trap',
      'the moon',
      'a lot',
    ),
    fc.stringMatching(/^[a-z]{1,9}( [a-z]{1,6})?$/),
  );
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(entry, { minLength: 1 }), async (words) => {
      expect(await read(words.join('\n'), { phrases: true })).toMatchObject({ words, skipped: [] });
    }),
    { numRuns: 1000 },
  );
});
