import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readBlockList } from '../../catalog/blocked.ts';
import { formatCategories, readCategories } from '../../catalog/categories.ts';
import { SHIPPED_DATA } from '../../catalog/data-folder.ts';
import { readReview, readReviewFile } from '../../catalog/review.ts';
import { readThemeFile, readThemes, themeFiles } from '../../catalog/themes.ts';
import { formatCsv } from '../../files/csv.ts';
import { loadLexicon } from '../../generator/lexicon/lexicon.ts';
import { SHEETS } from '../support/data.ts';
import { tempFile, tempFolder } from '../support/folders.ts';
import { category, split } from '../support/puzzle.ts';
import { SAVINGS } from '../support/savings.ts';

describe('themes', () => {
  const themesIn = (content: string | Buffer) =>
    readThemes(tempFile('mine.csv', content)).map(({ place: _, ...theme }) => theme);
  const CAFE = { label: 'At the café', kind: 'theme', words: split('latte mocha scone true'), also: ['tea'] };

  test.each(SAVINGS)('saved %s', (_, save) => {
    expect(themesIn(save('label,words,also\nAt the café,Latte mocha scone TRUE,tea\n'))).toEqual([CAFE]);
  });

  test.each([
    'At the café,latte,mocha,scone,true',
    'At the café,"latte, mocha, scone, true"',
    'Category,Word 1,Word 2,Word 3,Word 4,Notes\nAt the café,latte,mocha,scone,true,for Friday',
    'label,words\nAt the café,latte,mocha,scone,true',
    '```csv\nAt the café,latte,mocha,scone,true\n```',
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

  test.each([
    [
      'theme-header-words-in-cells.csv',
      'beaker burner flask goggles funnel',
      'more cells than the header has',
      2,
    ],
    ['theme-phrase.csv', 'cat dog horse goat', 'phrase in a theme', 1],
  ])('%s is read, and what was chosen is said', (name, words, problem, line) => {
    const file = join(SHEETS, name);
    expect(readThemeFile(file)).toMatchObject({
      themes: [{ words: split(words), also: [] }],
      findings: [{ problem, file, line }],
    });
  });

  test.each([
    ['Pets,"cat, dog, guinea pig, goat"', 'phrase in a theme', ['guinea pig']],
    ['label,words,near\nPets,cat dog cow goat,"vet; sea lion; fox"', 'phrase in a theme', ['sea lion']],
    ['label,words,also,,\nPets,cat,dog,cow,goat', 'more cells than the header has', ['cow', 'goat']],
    ['label,words,notes\nPets,cat dog cow goat,,hen', 'more cells than the header has', ['hen']],
    ['label,words,alos\nPets,cat dog cow goat,hen', 'column not read', ['alos']],
    ['Pets,cat,dog\nlabel,words\nTrees,oak elm', 'row above the header', ['Pets', 'cat', 'dog']],
    ['label,words,child,notes\nPets,cat dog,dgo,cta=kitten', 'not a member of its theme', ['dgo', 'cta']],
  ])('nothing in %j is dropped without a word', (text, problem, words) => {
    expect(readThemeFile(tempFile('mine.csv', text)).findings).toMatchObject([{ problem, words }]);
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
    expect(verdictsIn(save('label,verdict,value\nSums,DROP.,\nCafés,Remove,Inn pub\n'))).toMatchObject([
      { label: 'Sums', action: 'drop', words: [] },
      { label: 'Cafés', action: 'remove', words: ['inn', 'pub'] },
    ]);
  });

  test('cells past the header are named', () => {
    const text = 'label,verdict,value,origin,note\nHerbs,remove,mint,,too strong\nHerbs,remove,mint,,,dill';
    expect(readReviewFile(tempFile('review.csv', text)).findings).toMatchObject([
      { line: 3, words: ['dill'] },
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

test.each(['# of things', '#1 hits'])('the label %j is not read back as a comment', (label) => {
  const categories = [category(label, 'theme', 'a b c d')];
  expect(readCategories(tempFile('categories.csv', formatCategories(categories)))).toEqual(categories);
});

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

describe('blocked phrases', () => {
  const shipped = readBlockList(SHIPPED_DATA);
  const listOf = (content: string | Buffer) => readBlockList(tempFolder({ 'blocked.txt': content }));

  test.each([
    ['guinea pigs', ['guinea pigs'], ['blocked as a phrase']],
    ['"Silly Goose"\n“big cheese”', ['silly goose', 'big cheese'], []],
    ['sprout cabbage', ['sprout', 'cabbage'], ['blocked one by one']],
    ['"sprout, cabbage";leek', ['sprout', 'cabbage', 'leek'], []],
    [
      'oak elm ash fir\nyew box bay\nsea lion',
      [...split('oak elm ash fir yew box bay'), 'sea lion'],
      ['blocked as a phrase'],
    ],
  ])('%j blocks %j', (text, terms, problems) => {
    const { blocked, findings } = listOf(text);
    expect([...blocked].filter((term) => !shipped.blocked.has(term))).toEqual(terms);
    expect(findings.map(({ problem }) => problem)).toEqual(problems);
  });

  test('a phrase is refused whole or for a word in it, and its words stay free', () => {
    const { decency } = loadLexicon(
      listOf(`${readFileSync(join(SHEETS, 'blocked-phrase.txt'))}sprout\n!"bullet train"`),
    );
    const refused = [
      'guinea pig',
      'guinea-pigs',
      'pet guinea pig',
      'horse-fly',
      'horse fly',
      'bean sprouts',
      "sprout's leaf",
    ];
    const allowed = ['pig', 'horse', 'fly', 'sea horse', 'bullet train'];
    expect([...refused, ...allowed].filter(decency.allowsWord)).toEqual(allowed);
  });
});
