import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { convert, describeSource, loadVectors, rowOf } from '../../vectors/index.ts';
import { kipper } from '../support/command.ts';
import { tempFile, tempFolder } from '../support/folders.ts';
import { parquetOf } from '../support/parquet.ts';
import { parse, randomVectors } from '../support/vectors.ts';

const PAIR = parse('ant 1.5 -2.5\nbee 0.25 3.5');
const word = PAIR.words;
const [x, y] = [
  [1.5, 0.25],
  [-2.5, 3.5],
];
const list = [
  [1.5, -2.5],
  [0.25, 3.5],
];
const other = [[0.5], [1.5]];

async function load(columns, options = {}, writing = {}) {
  const notices: string[] = [];
  const path = tempFile('v.parquet', parquetOf(columns, writing));
  const onNotice = (notice) => notices.push(notice.replace(`${path}: `, ''));
  return { vectors: await loadVectors(path, { ...options, onNotice }), notices };
}

test.each([
  ['a count', { word, 'count:INT32': [7, 9], x, y }],
  ['an id of text', { id: ['a1', 'a2'], word, x, y }],
  ['tags as JSON', { word, 'tags:JSON': [[], ['busy']], 'values:JSON': list }],
  ["pandas's index", { word, 0: x, 1: y, '__index_level_0__:INT64': [4n, 5n] }],
  ['a list of tags', { word, tags: [['insect'], ['insect', 'busy']], values: list }],
  ['tags beside number columns', { word, tags: [['insect'], ['busy']], x, y }],
  ['a score and a list beside an embedding', { word, score: x, weights: other, embedding: list }],
])('%s is no part of the vectors', async (_, columns) => {
  expect(await load(columns)).toEqual({ vectors: PAIR, notices: [] });
});

test.each([
  [
    { word, 'length:INT32': [3, 3], x, y },
    'the vectors are taken from "x", "y", not "length". --vector-columns chooses.',
  ],
  [
    { word, score: x, d0: x, d1: y },
    'the vectors are taken from "d0", "d1", not "score". --vector-columns chooses.',
  ],
  [
    { word, 'top1:INT32': [1, 2], 'top2:INT32': [1, 2], x, y },
    'the vectors are taken from "x", "y", not "top1", "top2". --vector-columns chooses.',
  ],
  [
    { word, small: list, large: other },
    'the vectors are taken from "small", not "large". --vector-columns chooses.',
  ],
  [
    { name: word, gloss: ['a', 'b'], list },
    'the words are taken from "name", not "gloss". --word-column chooses.',
  ],
  [
    { id: ['a', 'b'], lang: ['en', 'en'], __index_level_0__: word, list },
    'the words are taken from "__index_level_0__", not "lang", "id". --word-column chooses.',
  ],
])('a doubtful choice is named: %#', async (columns, notice) => {
  expect(await load(columns)).toEqual({ vectors: PAIR, notices: [notice] });
});

test('whole numbers count in a numbered series, and are doubted alone', async () => {
  expect(await load({ word, 'd0:INT64': [1n, 2n], d1: y })).toEqual({
    vectors: parse('ant 1 -2.5\nbee 2 3.5'),
    notices: [],
  });
  expect((await load({ word, 'length:INT32': [3, 4] })).notices).toEqual([
    expect.stringContaining('only whole numbers'),
  ]);
});

test('a row with no word is left out, and sways nothing', async () => {
  expect(await load({ id: ['a', 'b', 'c'], word: [null, ...word], vector: [null, ...list] })).toEqual({
    vectors: PAIR,
    notices: ['rows with no "word" are left out. The first is row 1.'],
  });
});

test.each([
  ['row 2: it has 1 values, not 2', { word, vector: [[1.5, 2], [1.5]] }, {}],
  ['row 2: it has 0 values, not 2', { word, vector: [[1.5, 2], null] }, {}],
  [
    'row 2: value 1 of "bee" is NaN',
    {
      word,
      vector: [
        [1.5, 2],
        [null, 2],
      ],
    },
    {},
  ],
  ['row 1: value 2 of "ant" is NaN', { word, x, 'y:DOUBLE': [null, 2] }, {}],
  ['no column of text', { x, y }, {}],
  [
    'no list of numbers, nor columns of them, to take the vectors from. Its columns are "word", "count"',
    { word, 'count:INT32': [1, 2] },
    {},
  ],
  ['has no column "z"', { word, x }, { vectorColumns: ['z'] }],
  ['cannot give vectors with "list"', { word, x, list }, { vectorColumns: ['x', 'list'] }],
  ['has no words in "list"', { word, list }, { wordColumn: 'list' }],
])('it is refused: %s', async (reason, columns, options) => {
  await expect(load(columns, options)).rejects.toThrow(reason);
});

test('a gzipped Parquet file is named', async () => {
  await expect(loadVectors(tempFile('v', gzipSync(parquetOf({ word, list }))))).rejects.toThrow(
    'inside gzip',
  );
});

test.each([
  { rowGroupSize: 1e6, pageSize: 500 },
  { rowGroupSize: 333, pageSize: 2 ** 20 },
])('rows stay in step across pages and row groups: %o', async (writing) => {
  const vectors = randomVectors(1500, 7);
  const rows = vectors.words.map((_, row) => [...rowOf(vectors, row)]);
  const wide = Object.fromEntries(rows[0].map((_, at) => [`d${at}`, rows.map((row) => row[at])]));
  for (const columns of [{ rows }, wide])
    expect((await load({ word: vectors.words, ...columns }, {}, writing)).vectors).toEqual(vectors);
});

test('columns can be named, and the lineage says which', async () => {
  const from = tempFile(
    'v.parquet',
    parquetOf({ word: ['a', 'b'], name: word, vector: other, e_x: x, e_y: y }),
  );
  const to = join(tempFolder(), 'v.npy');
  await convert(from, to, { wordColumn: 'name', vectorColumns: ['e_*'] });
  expect(await loadVectors(to)).toEqual(PAIR);
  expect((await describeSource(to)).lineage?.steps[0]).toBe('read --word-column name --vector-columns e_*');
});

test('a command says its doubt once, and a flag settles it', async () => {
  const path = tempFile('v.parquet', parquetOf({ word, small: other, large: list }));
  const near = (...flags) => kipper(['vectors', 'near', path, 'ant', ...flags]);
  const [guessed, told] = await Promise.all([near(), near('--vector-columns', 'large')]);
  expect(guessed.stderr.match(/taken from "small", not "large"/g)).toHaveLength(1);
  expect(told.stdout).toBe('bee  -0.8187\n');
  expect(told.stderr).not.toContain('taken from');
});
