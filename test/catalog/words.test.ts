import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatWords, parseWords, readWords } from '../../catalog/words.ts';
import { tempFile } from '../support/folders.ts';
import { split } from '../support/puzzle.ts';
import { SAVINGS } from '../support/savings.ts';

const WORDS = split('abandon café true null constructor zone');
const wordsIn = (text: string, column?: string) =>
  parseWords(text, 'list.csv', column).words.map(({ word }) => word);
const lines = (format: (word: string, rank: number) => string) =>
  WORDS.map((word, index) => format(word, index + 1)).join('\n');

test.each(SAVINGS)('a list saved %s', (_, save) => {
  const path = tempFile(
    'words.csv',
    save(`rank,word,frequency\n${lines((word, rank) => `${rank},${word},${900 - rank}`)}`),
  );
  expect(readWords(path).words.map(({ word }) => word)).toEqual(WORDS);
});

test.each([
  ['a word a line', lines((word) => word)],
  ['capitals and repeats', `${lines((word) => word.toUpperCase())}\nZone`],
  ['notes after the word', lines((word) => `${word} v. B2`)],
  ['notes with commas', lines((word) => `${word} n., adj. A1`)],
  ['bracketed notes', lines((word) => `${word} (see page 4)`)],
  ['numbered lines', lines((word, rank) => `${rank}. ${word}`)],
  ['counts after a space', lines((word, rank) => `${word} ${rank}00`)],
  ['a lemma column among others', `pos,lemma,note\n${lines((word) => `noun,${word},other`)}`],
  ['one line of commas', WORDS.join(', ')],
  ['decomposed accents', lines((word) => word.normalize('NFD'))],
])('a list with %s', (_, text) => {
  expect(wordsIn(text)).toEqual(WORDS);
});

test('one word in another encoding spoils no other', () => {
  const path = tempFile('words.csv', Buffer.concat([Buffer.from('café\n'), Buffer.from('naïve', 'latin1')]));
  expect(readWords(path).words.map(({ word }) => word)).toEqual(['café', 'naïve']);
});

test('phrases are reported, not split', () => {
  expect(parseWords('word\nice cream\nant\nx-ray', 'list.csv')).toMatchObject({
    words: [{ word: 'ant' }],
    skipped: ['ice cream', 'x-ray'],
  });
});

test('"word" below other words is a word, not a header', () => {
  expect(wordsIn('wool\nword\nwork')).toEqual(['wool', 'word', 'work']);
});

test('of two columns of words the English one is read, unless another is named', () => {
  const text = 'cat,chat\ndog,chien\nhen,poule';
  expect(wordsIn(text)).toEqual(['cat', 'dog', 'hen']);
  expect(wordsIn(text, '2')).toEqual(['chat', 'chien', 'poule']);
  expect(() => wordsIn(text, 'French')).toThrow('there is no column "French"');
});

test('an open quotation mark, a spreadsheet and a missing file are each named', () => {
  expect(() => wordsIn('word,note\nant,\n"bee\ncat')).toThrow('list.csv, line 3: a quotation mark');
  expect(() => readWords(tempFile('words.xlsx', 'PK\x03\x04\x14\0\0\0'))).toThrow(
    /words.xlsx is not a text file/,
  );
  expect(() => readWords('no-such.csv')).toThrow('Cannot read no-such.csv: there is no such file');
});

test('what is written reads back the same', () => {
  const listed = fc.uniqueArray(
    fc.record({ word: fc.stringMatching(/^[a-zé]{1,9}([ '-][a-z]{1,4}){0,2}$/), chosen: fc.boolean() }),
    { selector: ({ word }) => word },
  );
  fc.assert(
    fc.property(listed, (words) => {
      expect(parseWords(formatWords(words), '').words).toEqual(
        words.toSorted((a, b) => (a.word < b.word ? -1 : 1)),
      );
    }),
  );
});

test('any text gives distinct words of letters, or an error with its line', () => {
  const piece = fc.oneof(
    fc.constantFrom(...',;\t"\n\n (1', 'word', 'Ant', ' n. ', '__proto__', 'İ'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 60, size: 'max' }), (pieces) => {
      let words: string[];
      try {
        words = wordsIn(pieces.join(''));
      } catch (error) {
        expect((error as Error).message).toMatch(/^list.csv, line \d+: /);
        return;
      }
      expect(words).toEqual([...new Set(words)].filter((word) => /^[\p{L}\p{M}]+$/u.test(word)));
    }),
    { numRuns: 1000 },
  );
});
