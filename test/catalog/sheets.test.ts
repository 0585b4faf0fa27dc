import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readBlockList } from '../../catalog/blocked.ts';
import { formatCategories, readCategories } from '../../catalog/categories.ts';
import { readReview } from '../../catalog/review.ts';
import { readThemes, themeFiles } from '../../catalog/themes.ts';
import { formatCsv } from '../../files/csv.ts';
import { tempFile, tempFolder } from '../support/folders.ts';
import { category, split } from '../support/puzzle.ts';
import { SAVINGS } from '../support/savings.ts';

describe('themes', () => {
  const themesIn = (content: string | Buffer) => readThemes(tempFile('mine.csv', content));
  const CAFE = { label: 'At the café', kind: 'theme', words: split('latte mocha scone true'), also: ['tea'] };

  test.each(SAVINGS)('saved %s', (_, save) => {
    expect(themesIn(save('label,words,also\nAt the café,Latte mocha scone TRUE,tea\n'))).toEqual([CAFE]);
  });

  test.each([
    'At the café,latte,mocha,scone,true',
    'At the café,"latte, mocha, scone, true"',
    'Category,Word 1,Word 2,Word 3,Word 4,Notes\nAt the café,latte,mocha,scone,true,for Friday',
    'label,words\nAt the café,latte,mocha,scone,true',
  ])('with words in one cell or many: %j', (text) => {
    expect(themesIn(text)).toEqual([{ ...CAFE, also: [] }]);
  });

  test.each(SAVINGS.filter(([name]) => name !== 'with no header'))(
    'with scores and notes, saved %s',
    (_, save) => {
      const text =
        'label,spot,wit,words,child,near,notes\nAt the café,2,3.0,Latte mocha scone TRUE,ALL,tea,Latte=café au lait | true=yes\n';
      expect(themesIn(save(text))).toEqual([
        {
          ...CAFE,
          also: [],
          spot: 2,
          wit: 3,
          child: CAFE.words,
          near: ['tea'],
          notes: { latte: 'café au lait', true: 'yes' },
        },
      ]);
    },
  );

  test.each([
    ['label,spot,words\nPets,easy,cat dog', 'line 2: spot is a whole number from 1 to 5, not "easy"'],
    [
      'label,words,notes\nPets,cat dog,cat=kitten; dog',
      'line 2: the note "dog" is not of the form word=text',
    ],
    ['label,words\nPets,cat dog\nFruit,', 'line 3: "Fruit" has no words'],
    ['label,words\n,cat dog', 'line 2: there are words but no label'],
    ['label,kind,words\nPets,furry,cat dog', 'line 2: "furry" is not a kind'],
  ])('a fault is named by its line: %j', (text, message) => {
    expect(() => themesIn(text)).toThrow(`mine.csv, ${message}`);
  });

  test("a folder's own come before the shipped ones, without a spreadsheet's lock files", () => {
    const folder = tempFolder({ 'themes/mine.csv': '', 'themes/~$mine.csv': '', 'themes/.DS_Store': '' });
    const files = themeFiles(folder);
    expect(files.filter((path) => path.startsWith(folder))).toEqual([join(folder, 'themes/mine.csv')]);
    expect(files.indexOf(join(folder, 'themes/mine.csv'))).toBe(0);
    expect(files.length).toBeGreaterThan(1);
  });
});

describe('review files', () => {
  const verdictsIn = (content: string | Buffer) => readReview(tempFile('review.csv', content));

  test.each(SAVINGS)('saved %s', (_, save) => {
    expect(verdictsIn(save('label,verdict,value\nSums,DROP,\nCafés,Remove,Inn pub\n'))).toMatchObject([
      { label: 'Sums', action: 'drop', words: [] },
      { label: 'Cafés', action: 'remove', words: ['inn', 'pub'] },
    ]);
  });

  test.each([
    ['Sums,score,2', 'line 1: wit is a whole number'],
    ['Sums,burn', 'line 1: "burn" is not a verdict'],
    ['Sums,keep\nSums,relabel', 'line 2: "relabel" needs a new label'],
  ])('a fault is named by its line: %j', (text, message) => {
    expect(() => verdictsIn(text)).toThrow(`review.csv, ${message}`);
  });
});

test.each(['=1+1', '+A1', '-2', '@SUM(A1)'])(
  '%s is never written as a formula, and reads back whole',
  (label) => {
    expect(formatCsv([[label]])).toBe(`"'${label}"\n`);
    const categories = [category(label, 'theme', 'a b c d')];
    expect(readCategories(tempFile('categories.csv', formatCategories(categories)))).toEqual(categories);
  },
);

test('a broken categories file says how to mend it', () => {
  expect(() => readCategories(tempFile('categories.csv', 'a,b'))).toThrow(/line 1: .*Run generate/);
});

test("a folder's block list adds to the shipped one, and can allow a word", () => {
  const [first, second] = readBlockList(tempFolder()).blocked;
  const { blocked } = readBlockList(tempFolder({ 'blocked.txt': `Sprout, !${first} # homework` }));
  expect(['sprout', first, second, 'homework'].map((word) => blocked.has(word))).toEqual([
    true,
    false,
    true,
    false,
  ]);
});
