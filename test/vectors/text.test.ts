import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { isPairFile } from '../../vectors/formats/pairs.ts';
import {
  convert,
  describeVectors,
  fromRows,
  loadVectors,
  readPairs,
  saveVectors,
} from '../../vectors/index.ts';
import { tempFile, tempFolder } from '../support/folders.ts';
import { SAVINGS } from '../support/savings.ts';
import { parse, randomVectors } from '../support/vectors.ts';

const PETS = parse('cat 0.25 -0.5 0.125\nbée 0.375 -0.25 2');
const CSV = 'text,d0,d1,d2\ncat,0.25,-0.5,0.125\nbée,0.375,-0.25,2\n';

async function load(content: string | Uint8Array, options = {}) {
  const notices: string[] = [];
  const onNotice = (notice: string) => notices.push(notice);
  const vectors = await loadVectors(tempFile('v', content), { ...options, onNotice });
  return { vectors, told: notices.join('\n') };
}

describe('a table of vectors', () => {
  test.each(SAVINGS)('is read %s', async (_, save) => {
    expect((await load(save(CSV))).vectors).toEqual(PETS);
  });

  // A and B stand for the two rows' values, apart by the last delimiter before them.
  test.each([
    ['pandas', ',0,1,2\ncat,A\nbée,B'],
    ['pandas, with tabs', 'word\t0\t1\t2\ncat\tA\nbée\tB'],
    ['pandas, with spaces', ' 0 1 2\ncat A\nbée B'],
    ['pandas, with no index label', '0,1,2\ncat,A\nbée,B'],
    ['pandas, with a label of its own', 'Wort,0,1,2\ncat,A\nbée,B'],
    ['pandas, with row numbers', ',word,0,1,2\n0,cat,A\n1,bée,B', 'Left out: column 1'],
    ['pandas, saved twice', ',Unnamed: 0,0,1,2\n0,cat,A\n1,bée,B', 'Left out: column 1'],
    ['pandas, with the word last', '0,1,2,word\n0.25,-0.5,0.125,cat\n0.375,-0.25,2,bée'],
    [
      'pandas, with lists',
      'text,n_tokens,embedding\ncat,1,"[0.25, -0.5, 0.125]"\nbée,2,"[0.375, -0.25, 2]"',
      '"n_tokens"',
    ],
    ['pandas, with arrays', 'word,vector\ncat,[ 0.25  -0.5    0.125]\nbée,[ 0.375 -0.25   2.   ]'],
    ["R's write.csv", '"","V1","V2","V3"\n"cat",A\n"bée",B'],
    ["R's write.csv2", '"";"V1";"V2";"V3"\n"cat";0,25;-0,5;0,125\n"bée";0,375;-0,25;2'],
    ["R's write.table", '"V1" "V2" "V3"\n"cat" A\n"bée" B'],
    ["R's write.table, with row numbers", '"word" "X1" "X2" "X3"\n"1" "cat" A\n"2" "bée" B', 'column 1'],
    ["R's write.table, with no header", '"cat" A\n"bée" B'],
    ['Excel, with its delimiter named', 'sep=;\ntext;d0;d1;d2\ncat;A\nbée;B'],
    [
      'a spreadsheet, with a title and an empty column',
      ',My vectors,,,\n,,,,\n,word,x,y,z\n,cat,A\n,bée,B',
      'line 1: left out',
    ],
    ['a spreadsheet, with decimal commas', 'word,a,b,c\ncat,"0,25","−0,5","0,125"\nbée,"0,375","-0,25",2'],
    [
      'a database, with counts and tags',
      'id,pos,word,count,x,y,z\n7,n,cat,90,A\n8,n,bée,4,B',
      '"id", "pos", "count"',
    ],
    [
      'a person, with notes',
      'word,d1,d2,d3,weight,note\ncat,A,0.5,"a pet, small"\nbée,B,0.7',
      '"weight", "note"',
    ],
    ['a person, with ids and no header', '1 cat A\n2 bée B', 'Left out: column 1'],
    ['a spreadsheet, with its columns moved', 'text,d2,d10,d1\ncat,-0.5,0.125,0.25\nbée,-0.25,2,0.375'],
    ['a person, with a comment', '# from my thesis\ncat A\nbée B'],
    ['a script, with a tab after the word', 'cat\t0.25,-0.5,0.125\nbée\t0.375,-0.25,2'],
  ])('is read from %s', async (_, text, notice = /^$/) => {
    const filled = text.replace(/(.)([AB])\b/g, (__, gap, row) =>
      ['', ...(row === 'A' ? [0.25, -0.5, 0.125] : [0.375, -0.25, 2])].join(gap),
    );
    expect(await load(filled)).toEqual({ vectors: PETS, told: expect.stringMatching(notice) });
  });

  test.each([
    ['line 1: "cat" has 1 values, not 3', 'cat 0.1\ndog 0.1 0.2 0.3\neel 0.1 0.2 0.3'],
    ['line 1: value 1 of "cat" is NaN', 'cat,NA,NA\ndog,0.1,0.2'],
    ['line 2: "cat" has 0 values, not 2', 'word,d0,d1\ncat,,\ndog,0.1,0.2'],
    ['line 2: "cat" has 3 values, not 2', 'text,d0,d1\ncat,0.1,0.2,0.3'],
    ['line 2: value 2 of "cat" is NaN', 'id,word,d0,d1,d2\n1,cat,0.1,,0.3'],
    ['line 2: value 2 of "cat" is NaN', 'text,d0,d1\ncat,0.1,oops'],
    ['line 3: "cat" has 5 values, not 2', 'ant 1 2\nbee 1 2\ncat 0.1 0.2 dog 0.3 0.4'],
    ['has numbers but no words', '0.25\t-0.5\n-0.75\t0.5'],
    ['line 2: a NumPy array is printed', 'word,vector\ncat,"[ 0.1 0.2\n 0.3]"'],
    ['line 2: a NumPy array is printed', 'word,vector\ncat,[0.1 0.2 ... 0.3 0.4]'],
    ['line 2: a quoted cell does not end', 'text,d0,d1\n"two\nlines",0.1,0.2\ncat,0.3,0.4'],
    ['holds no vectors', 'cat\ndog\n'],
  ])('is refused: %s', async (cause, text) => {
    await expect(load(text)).rejects.toThrow(cause);
  });

  test('gives the columns that are asked for', async () => {
    const text = 'text,lemma,y,x\ncats,cat,0.5,1';
    expect(await load(text, { wordColumn: 'lemma', vectorColumns: ['x', 'y'] })).toEqual({
      vectors: parse('cat 1 0.5'),
      told: '',
    });
    expect((await load('cat,900,0.1,0.2', { vectorColumns: ['3', '4'] })).vectors).toEqual(
      parse('cat 0.1 0.2'),
    );
    await expect(load(text, { wordColumn: 'name' })).rejects.toThrow('has no column "name"');
  });

  test('tells of a last row that may be sums', async () => {
    expect((await load(`${CSV}Total,0.625,-0.75,2.125`)).told).toContain('line 4: "Total" is read as a word');
  });

  test('tells of whole numbers that may be counts', async () => {
    expect((await load('cat,900,0.1,0.2\ndog,80,0.3,0.4')).told).toContain('column 2 is read as values');
  });
});

test.each([
  ['. . . 0.1 0.2 0.3\ncat 0.4 0.5 0.6\ndog 0.7 0.1 0.2', ['. . .', 'cat', 'dog'], 3],
  ['2 2\nla crème 0.1 0.2\ncat 0.3 0.4', ['la crème', 'cat'], 2],
  ['route 66\t0.1\t0.2\nroom 101\t0.3\t0.4', ['route 66', 'room 101'], 2],
  [', 0.1 0.2\n" 0.3 0.4\n"a" 0.5 0.6\n# 0.7 0.8', [',', '"', '"a"', '#'], 2],
  ['the 0.1 0.2\n, 0.3 0.4', ['the', ','], 2],
  ['cat 1 2 3\ndog 0.5 0.1 0.2', ['cat', 'dog'], 3],
  ['word 0 1\ntext 1 0', ['word', 'text'], 2],
  ['17,0.1,0.2\n4,0.3,0.4', ['17', '4'], 2],
])('%j has no header, and its words are whole', async (text, words, dimensions) => {
  expect(await load(text)).toMatchObject({ vectors: { words, dimensions }, told: '' });
});

test('whatever the words, a written file reads back', async () => {
  const word = fc.constantFrom(
    ...'word text id 0 1 2 nan NA 3.5 , ; | " "a" # sep=, a,b [1,2] d0 - é'.split(' '),
  );
  const value = fc.constantFrom(1, 2, 3, -1, 0.5, -0.25);
  const rows = fc.uniqueArray(fc.tuple(word, fc.tuple(value, value, value)), {
    minLength: 1,
    selector: ([text]) => text,
  });
  const folder = tempFolder();
  await fc.assert(
    fc.asyncProperty(rows, fc.constantFrom('v.txt', 'v.vec', 'v.csv'), async (entries, name) => {
      const vectors = fromRows(
        entries.map(([text]) => text),
        entries.map(([, row]) => row),
      );
      await saveVectors(join(folder, name), vectors);
      expect(await loadVectors(join(folder, name))).toEqual(vectors);
    }),
  );
});

describe.each([
  ['windows-1251', 'кошка собака лошадь корова молоко дерево'],
  ['windows-1250', 'żółw łódź gęś książka pająk źrebię'],
  ['shift_jis', 'ねこ いぬ ソース 表 さかな とり'],
])('words in %s', (encoding, text) => {
  const words = text.split(' ');
  test.each([
    ['text', '', Buffer.from('0.5 1\n')],
    ['word2vec binary', `${words.length} 2\n`, Buffer.from(Float32Array.of(0.5, 1).buffer)],
  ])('are read from %s', async (_, header, values) => {
    const rows = words.flatMap((word) => [iconv.encode(`${word} `, encoding), values]);
    expect(await load(Buffer.concat([Buffer.from(header), ...rows]))).toMatchObject({
      vectors: { words },
      told: expect.stringContaining('is not UTF-8'),
    });
  });
});

test('a word cut in mid-letter spoils no other', async () => {
  const bytes = Buffer.concat([Buffer.from('кошка 1 2\nчай 2 1\n'), Buffer.from('\xd0 1 1', 'latin1')]);
  expect((await load(bytes)).vectors.words.slice(0, 2)).toEqual(['кошка', 'чай']);
});

test.each([
  ['cat 90\nbée 4\n', ['cat', 'bée']],
  ['room 2\nroom 1\n', ['room 2', 'room 1']],
])('the word file %j gives %j', async (text, words) => {
  const folder = tempFolder({ 'v.vocab': text });
  await saveVectors(join(folder, 'v.npy'), { ...PETS, words });
  expect((await loadVectors(join(folder, 'v.npy'))).words).toEqual(words);
  expect(readdirSync(folder)).toHaveLength(3);
});

describe('a repeated word', () => {
  test.each([{}, { words: ['cat', 'dog'] }])('is told of, and the first counts: %j', async (options) => {
    expect(await load('cat 1 0\ndog 0 1\ncat 0 1', options)).toEqual({
      vectors: parse('cat 1 0\ndog 0 1'),
      told: expect.stringMatching(/only the first counts: "cat" \(.*line 3\)/),
    });
  });

  test('is found among many, and no other is', async () => {
    const { words } = randomVectors(50_000, 1);
    const path = tempFile('v', [...words, ...words.slice(0, 5)].map((word) => `${word} 1 2\n`).join(''));
    const notices: string[] = [];
    expect((await describeVectors(path, { onNotice: (text) => notices.push(text) })).count).toBe(50_000);
    expect(notices).toEqual([expect.stringMatching(/"w0".*"w2".* and 2 more/)]);
  });

  test('is told of when a format makes two words one', async () => {
    const folder = tempFolder({ 'v.csv': 'text,d0,d1\nice cream,1,0\nice_cream,0,1\ncat,1,1' });
    const notices: string[] = [];
    await convert(join(folder, 'v.csv'), join(folder, 'v.vec'), { onNotice: (text) => notices.push(text) });
    expect(notices).toEqual([expect.stringContaining('"ice_cream" (vector 2)')]);
  });
});

test('a phrase is found however it is joined, and its own spelling first', async () => {
  const text = 'text,d0,d1\nice_cream,0,1\nice cream,1,0\nNew_York,1,1\nhot dog,2,1\nsea-lion,1,2';
  const words = ['ice cream', 'ice_cream', 'new york', 'hot_dog', 'sea lion'];
  const rows = [
    [1, 0],
    [0, 1],
    [1, 1],
    [2, 1],
    [1, 2],
  ];
  expect((await load(text, { words })).vectors).toEqual(fromRows(words, rows));
});

describe('word pairs', () => {
  const PAIRS = [
    { a: 'cat', b: 'dog', rating: 8.5 },
    { a: 'café', b: 'tea', rating: 7 },
  ];
  const expectPairs = (content: string | Uint8Array) => {
    const path = tempFile('pairs', content);
    expect([isPairFile(path), readPairs(path).pairs]).toEqual([true, PAIRS]);
  };

  test.each(SAVINGS)('are read %s', (_, save) =>
    expectPairs(save('word1,word2,score\ncat,dog,8.5\ncafé,tea,7\n')),
  );

  test.each([
    'id,word1,word2,score\n1,cat,dog,8.5\n2,café,tea,7',
    '1,cat,dog,8.5\n2,café,tea,7',
    'p1\tcat\tdog\t8.5\np2\tcafé\ttea\t7',
    ',0,1,2\n0,cat,dog,8.5\n1,café,tea,7',
    '"first" "second" "sim"\n"1" "cat" "dog" 8.5\n"2" "café" "tea" 7',
    'score,word1,word2\n8.5,cat,dog\n7,café,tea',
    '8.5 cat dog\n7 café tea',
    'Word 1,Word 2,raters,Human (mean),1,2\ncat,dog,2,8.5,8,9\ncafé,tea,2,7,7,7',
    'word1\tword2\tPOS\tSimLex999\tconc(w1)\ncat\tdog\tN\t8.5\t4.9\ncafé\ttea\tN\t7\t4.1',
    '# kinds of link\nt\tcat\tdog\t8.5\nh\tcafé\ttea\t7',
    'WordSim 353 pairs\ncat dog 8,5\ncafé tea 7',
    'Wort;Partner;Wert\ncat;dog;8,5\ncafé;tea;7',
    'cat,dog,8.5,pets; both\ncafé,tea,7,hot',
    'cat,dog,8,5\ncafé,tea,7',
    'cat,dog,"8,5"\ncafé,tea,7',
  ])('are read from %j', expectPairs);

  test.each([
    ['cat\tdog\tn/a\ncar\ttruck\t7.9\nking\tqueen\t8.2', 1],
    ['cat,dog,8.5x\ncar,truck,7.9\nking,queen,8.2', 1],
    ['word1,word2,score\ncat,dog,\ncar,truck,7.9', 2],
    ['car truck 7.9\nking queen 8.2\nice cream cake 5', 3],
  ])('%j is refused by its line', (text, line) => {
    expect(() => readPairs(tempFile('pairs', text))).toThrow(`line ${line}: expected two words and a rating`);
  });

  test('a first line that may be a pair or a header is told of', () => {
    const notices: string[] = [];
    readPairs(tempFile('pairs', 'cat,dog,high\ncar,truck,7.9'), (text) => notices.push(text));
    expect(notices).toEqual([expect.stringContaining('line 1: left out')]);
  });

  test.each([CSV, 'king 1 0\nqueen 0 1', 'word,pos,d0,d1\ncat,noun,0.1,0.2\ndog,noun,0.3,0.4'])(
    '%j is vectors',
    (text) => {
      expect(isPairFile(tempFile('v', text))).toBe(false);
    },
  );
});
