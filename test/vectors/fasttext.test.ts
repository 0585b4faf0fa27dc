import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { generate } from '../../generator/generate.ts';
import { describeVectors, loadVectors, rowOf } from '../../vectors/index.ts';
import { kipper, kipperJson } from '../support/command.ts';
import { fastTextModel } from '../support/fasttext.ts';
import { read, tempFile, tempFolder } from '../support/folders.ts';
import { split } from '../support/puzzle.ts';
import { startSite } from '../support/site.ts';
import { SMALL_LIST } from '../support/small-list.ts';
import { about, expectNear } from '../support/vectors.ts';

const MODEL = fastTextModel();

/** By gensim 4.2's load_facebook_vectors, as are the figures below. The first five are in the model. */
const GENSIM = {
  herring: [0.07044, -0.009462, -0.026368],
  café: [-0.079614, 0.208449, 0.375521],
  рыба: [0.251894, -0.256056, 0.312929],
  鰊: [-0.91209, -0.098981, -0.004106],
  a: [0.001318, 0.493672, 0.546481],
  kippers: [-0.045811, -0.056278, -0.086765],
  cafés: [0.013309, -0.127471, 0.223984],
  рыбы: [0.417009, -0.480804, 0.004541],
  燻製鰊: [-0.098495, -0.277815, -0.00156],
  '🐟x': [-0.262, 0.083779, 0.75981],
};

test.each([
  ['a model', MODEL],
  ['a gzipped model', gzipSync(MODEL)],
  ['a classifier', fastTextModel({ labels: ['__label__fish'] })],
  ['a model of version 11', fastTextModel({ version: 11 })],
])("%s gives gensim's vectors for seen and unseen words", async (_, bytes) => {
  const [path, words, made] = [tempFile('model', bytes), Object.keys(GENSIM).reverse(), [] as string[]];
  const vectors = await loadVectors(path, { words, onMade: (unseen) => made.push(...unseen) });
  expect(vectors.words).toEqual(words);
  expectNear(vectors.values, Object.values(GENSIM).reverse().flat());
  expect(made).toEqual(words.slice(0, 5));
  expect(await describeVectors(path)).toEqual({ count: 8, dimensions: 3, format: 'fasttext' });
});

test('n-grams of one letter leave out the brackets, as in gensim', async () => {
  const path = tempFile('model', fastTextModel({ shortest: 1, longest: 2 }));
  const { values } = await loadVectors(path, { words: ['a', 'рыбы'] });
  expectNear(values, [-0.099358, -0.126247, 0.909797, -0.021383, -0.448799, -0.11079]);
});

test('a model without n-grams makes nothing, and none makes a phrase', async () => {
  const words = ['red herring', 'kippers', 'paris'];
  const plain = tempFile('model', fastTextModel({ buckets: 0 }));
  expect((await loadVectors(plain, { words })).words).toEqual(['paris']);
  expect((await loadVectors(tempFile('model', MODEL), { words })).words).toEqual(['kippers', 'paris']);
});

test('a word has one vector, however many passes and chunks its model takes', async () => {
  const words = Array.from({ length: 40_000 }, (_, index) => `${'é'.repeat(9)}${index}`);
  const path = tempFile('model', gzipSync(fastTextModel({ words, dimensions: 8, longest: 3 }), { level: 1 }));
  const all = await loadVectors(path);
  expect(all.words).toEqual(words);
  expectNear((await loadVectors(path, { words: [words[39_999]] })).values, rowOf(all, 39_999));

  // The repeat is not counted, so the limit takes a second pass.
  const repeating = tempFile('model', gzipSync(fastTextModel({ words: ['a', 'a', 'b', 'c'] })));
  expectNear((await loadVectors(repeating, { limit: 3 })).values, (await loadVectors(repeating)).values);
});

test.each([
  ['is a quantised fastText model', fastTextModel({ quantised: true })],
  ['of version 13', fastTextModel({ version: 13 })],
  ['goes on after its last matrix', Buffer.concat([MODEL, MODEL])],
  ['its settings contradict each other', Buffer.from(MODEL).fill(0x7f, 64, 68)],
  ['its matrix does not fit its dictionary', Buffer.from(MODEL).fill(0x7f, 40, 44)],
  ['is cut off', gzipSync(MODEL).subarray(0, -4)],
])('refuses a model: %s', async (cause, bytes) => {
  await expect(loadVectors(tempFile('model', bytes), { words: ['kippers'] })).rejects.toThrow(cause);
});

test('a model that is cut off anywhere is named, even if the wanted rows are there', async () => {
  for (let length = 4; length < MODEL.length; length += 37) {
    const path = tempFile('model', MODEL.subarray(0, length));
    await expect(loadVectors(path, { limit: 1 })).rejects.toThrow(`${path} is cut off`);
  }
});

function setUp() {
  return tempFolder({
    'm.bin': MODEL,
    'list.txt': 'kippers\nherring\nsprats',
    'pairs.txt': 'kippers herring 1\nkippers 鰊 9\nkippers the 5',
  });
}

test.each([
  ['similarity m.bin herring kippers', { similarity: about(-0.04742) }],
  ['near m.bin kippers --top 1', { matches: [{ word: '鰊', similarity: about(0.45975) }] }],
  ['near m.bin kippers - herring + café --top 1', { matches: [{ word: '鰊', similarity: about(0.944254) }] }],
  ['near m.bin smoked kippers in New York', { known: ['smoked', 'kippers', 'in', 'New_York'] }],
  ['distance m.bin herring kippers', { distance: about(1.04742) }],
  ['distance m.bin kippers kippers --metric wmd', { distance: about(0) }],
  ['at m.bin --word kippers', { angles: { length: 2 } }],
  ['sample m.bin --words list.txt --count 2', { count: 3, unknown: [] }],
  ['convert m.bin out.txt --words list.txt', { count: 3 }],
  ['eval m.bin pairs.txt --words list.txt', [{ covered: 3, spearman: about(1) }, { covered: 1 }]],
])('%s', async (line, expected) => {
  const { stdout, stderr } = await kipper(['vectors', ...split(line), '--json'], { cwd: setUp() });
  expect(stderr).toMatch(/^Not in m.bin, so made from n-grams: .*kippers.*\n$/);
  expect(JSON.parse(stdout)).toMatchObject(expected);
});

test('a model at an address makes words too, and its signature is not shown', async () => {
  const { url } = await startSite({ '/m.bin?secret': (_, response) => response.end(MODEL) });
  const { stdout, stderr } = await kipper(
    ['vectors', 'similarity', `${url}/m.bin?secret`, 'herring', 'kippers'],
    { env: { KIPPER_CACHE: tempFolder() } },
  );
  expect(stdout).toContain('-0.0474');
  expect(stderr).toContain(`Not in ${url}/m.bin, so`);
});

test('compare goes by the words that both files really have', async () => {
  const cwd = setUp();
  await kipper(split('vectors convert m.bin some.txt --words list.txt'), { cwd });
  await kipper(split('vectors convert m.bin all.txt'), { cwd });
  const both = tempFile('both.txt', read(cwd, 'all.txt') + read(cwd, 'some.txt'));
  expect(await kipperJson(['vectors', 'compare', both, 'm.bin'], { cwd })).toMatchObject({ shared: 8 });
});

test('generate places the listed words that a model lacks, and reports them', async () => {
  const folder = tempFolder({
    'words.csv': [...SMALL_LIST, 'kippers'].join('\n'),
    'm.bin': fastTextModel({ words: SMALL_LIST, dimensions: 20 }),
  });
  const { findings, unit } = await generate({ folder, vectors: join(folder, 'm.bin') });
  expect(unit.words).toContain('kippers');
  expect(findings).toContainEqual(
    expect.objectContaining({ problem: 'vector made from n-grams', words: ['kippers'] }),
  );
});
