import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { convert, download, loadVectors, openShelf, rankShelf, shelve } from '../../vectors/index.ts';
import { kipper, kipperJson } from '../support/command.ts';
import { fastTextModel } from '../support/fasttext.ts';
import { read, tempFile, tempFolder } from '../support/folders.ts';
import { split } from '../support/puzzle.ts';
import { startSite } from '../support/site.ts';
import { about, GLOVE } from '../support/vectors.ts';

const glove = (words: string) =>
  split(words)
    .map((word, row) => `${word} 1 ${row}\n`)
    .join('');

/** The same words, so that only their ranks tell the two apart. */
const SEA = glove('the herring net boat tide judge court appeal');
const LAW = glove('the court judge appeal boat tide net herring');
const SEA_FILES = ['sea #1.npy', 'sea #1.npy.lineage.json', 'sea #1.vocab'];

const PAIRS = {
  name: 'pairs',
  pairs: [
    { a: 'the', b: 'court', rating: 9 },
    { a: 'the', b: 'boat', rating: 5 },
    { a: 'the', b: 'herring', rating: 1 },
  ],
};

async function stocked(more = {}) {
  const folder = tempFolder({ 'law.txt': LAW, ...more });
  await convert(tempFile('sea.txt', SEA), join(folder, SEA_FILES[0]));
  return { folder, ...(await shelve(folder, { pairSets: [PAIRS] })) };
}

/** A static host for the folder, which sends each file as it is when asked. */
function host(folder: string) {
  return startSite(
    Object.fromEntries(
      readdirSync(folder).map((name) => [
        `/models/${encodeURIComponent(name)}`,
        (_, response) => response.writeHead(200, { ETag: '"1"' }).end(readFileSync(join(folder, name))),
      ]),
    ),
  );
}

test('the index describes each file, and is the same when written again', async () => {
  const { folder, index, leftOut } = await stocked({ 'model.bin': fastTextModel() });
  const [law, model, sea] = (await openShelf(folder)).files;
  expect(law).toEqual({
    name: 'law.txt',
    bytes: LAW.length,
    sha256: createHash('sha256').update(LAW).digest('hex'),
    sideFiles: [],
    format: 'glove',
    count: 8,
    dimensions: 2,
    scores: [{ name: 'pairs', pairs: 3, covered: 3, spearman: about(1) }],
    commonest: split('the court judge appeal boat tide net herring'),
  });
  expect(model).toMatchObject({ corpusWords: 4321, commonest: expect.arrayContaining(['paris']) });
  expect(sea.sideFiles.map(({ name }) => name).sort()).toEqual(SEA_FILES.slice(1));
  expect(sea.lineage?.sources).toMatchObject([{ name: 'sea.txt' }]);
  expect(leftOut).toEqual([]);

  const before = read(index);
  expect((await shelve(folder, { pairSets: [PAIRS] })).leftOut).toEqual([]);
  expect(read(index)).toBe(before);
});

test('what cannot be read is named, and the rest is shelved', async () => {
  const folder = tempFolder({
    'counts.txt': 'the 500\nherring 3\n',
    'cut.bin': fastTextModel().subarray(0, 500),
    'good.txt': GLOVE,
    'list.txt': 'http://127.0.0.1:1/v.txt\n',
    'nul.txt': GLOVE,
    '.hidden': '',
  });
  mkdirSync(join(folder, 'shards'));
  symlinkSync('nowhere', join(folder, 'link.txt'));
  const { files, leftOut } = await shelve(folder);
  expect(files).toMatchObject([{ name: 'good.txt' }]);
  expect(leftOut.map(({ reason }) => reason.slice(folder.length + 1))).toEqual(
    [
      'counts.txt has one number a row',
      'cut.bin is cut off',
      'link.txt is not a single file',
      'list.txt is not a single file',
      'nul.txt has a name',
      'shards is not a single file',
    ].map((start) => expect.stringContaining(start)),
  );
});

test('a folder with nothing to shelve keeps its old index', async () => {
  const folder = tempFolder({ 'shelf.json': 'old', 'empty.txt': '' });
  await expect(shelve(folder)).rejects.toThrow(/no vector file that can be read.*empty.txt is empty/);
  expect(read(folder, 'shelf.json')).toBe('old');
});

test('fit goes by ranks, for a text or a list, and a sorted file has none', async () => {
  const { files } = await stocked({ 'abc.txt': glove('appeal Boat court Herring judge net the tide') });
  const fits = (counts: object) =>
    rankShelf(files, 'fit', new Map(Object.entries(counts))).map(({ name, fit }) => [name, fit]);
  expect(fits({ the: 9, court: 5, judge: 2, herring: 1 })[0][0]).toBe('law.txt');
  expect(fits({ the: 9, herring: 5, net: 2, court: 1 })[0][0]).toBe(SEA_FILES[0]);
  expect(fits({ the: 9, court: 5, judge: 2 })[0]).toEqual(['law.txt', 1]);
  expect(fits({ herring: 1, kipper: 1 })).toEqual([
    [SEA_FILES[0], about(Math.log(20_001 / 2) / Math.log(20_001) / 2)],
    ['law.txt', about(Math.log(20_001 / 8) / Math.log(20_001) / 2)],
    ['abc.txt', null],
  ]);
});

test('a perfect score on a few pairs loses to a good one on all', async () => {
  const [file] = (await stocked()).files;
  const scored = (name: string, covered: number, spearman: number | null) => ({
    ...file,
    name,
    scores: [{ name: 'pairs', pairs: 100, covered, spearman }],
  });
  const files = [
    scored('none', 0, null),
    scored('bad', 100, -0.2),
    scored('few', 3, 1),
    scored('all', 100, 0.6),
  ];
  expect(rankShelf(files, 'score').map(({ name }) => name)).toEqual(['all', 'few', 'bad', 'none']);
});

test('the corpus size comes from training, through conversion, or from the flag', async () => {
  const cwd = tempFolder({ 'text.txt': 'the red herring swims\n'.repeat(25), 'models/law.txt': LAW });
  await kipper(split('vectors train text.txt trained.txt --size 2'), { cwd });
  await convert(join(cwd, 'trained.txt'), join(cwd, 'models/mine.vec'));
  await kipper(split('vectors shelve models --corpus-size law.txt=9e1'), { cwd });
  expect(await kipperJson(split('vectors shelf models --by corpus'), { cwd })).toMatchObject({
    files: [{ corpus: 100 }, { corpus: 90 }],
    pick: 'mine.vec',
  });
});

test('a host sees the same requests whatever the text, and then only those for the pick', async () => {
  const { url, requests } = await host((await stocked()).folder);
  const cwd = tempFolder({
    'sea.txt': 'The herring, the secret herring, lay in the net.',
    'law.csv': 'Word,Other\nherring,Court\nnet,Judge\nboat,Secret',
  });
  const run = async (flags: string) => {
    const env = { KIPPER_CACHE: tempFolder() };
    const { stdout } = await kipper(['vectors', 'shelf', `${url}/models/`, ...split(flags)], { cwd, env });
    return { stdout, seen: requests.splice(0).map(({ method, url, headers }) => ({ method, url, headers })) };
  };
  const [law, sea] = [await run('--words law.csv --column Other'), await run('--text sea.txt --get out')];
  expect(law.stdout).toContain('Best by fit: law.txt');
  expect(law.seen).toMatchObject([{ method: 'GET', url: '/models/shelf.json' }]);
  expect(law.seen[0].headers).not.toHaveProperty('content-length');
  expect(sea.seen.map(({ url }) => decodeURIComponent(url ?? '').slice(8)).sort()).toEqual([
    ...SEA_FILES,
    'shelf.json',
  ]);
  for (const { method, headers } of sea.seen) expect([method, headers]).toEqual(['GET', law.seen[0].headers]);
  expect(readdirSync(join(cwd, 'out')).sort()).toEqual(SEA_FILES);
  expect((await loadVectors(join(cwd, 'out', SEA_FILES[0]))).words[1]).toBe('herring');
});

test.each(SEA_FILES)('one wrong byte in %s leaves nothing behind', async (name) => {
  const { folder } = await stocked();
  const sound = readFileSync(join(folder, name));
  writeFileSync(join(folder, name), Buffer.from(sound).fill(1, sound.length - 1));
  const { url } = await host(folder);
  const [cwd, env] = [tempFolder(), { KIPPER_CACHE: tempFolder() }];
  const get = ['vectors', 'shelf', `${url}/models`, '--name', SEA_FILES[0], '--get', 'new/out'];
  expect((await kipper(get, { cwd, env })).stderr).toContain(
    `${encodeURIComponent(name)} does not match its hash`,
  );
  expect(readdirSync(cwd)).toEqual([]);

  // The host's ETag stays the same, so this would fail if the cache had kept the wrong bytes.
  writeFileSync(join(folder, name), sound);
  expect((await kipper(get, { cwd, env })).status).toBe(0);
});

test('a file that has grown since it was shelved is refused', async () => {
  const { folder } = await stocked();
  writeFileSync(join(folder, 'law.txt'), LAW + GLOVE);
  const [shelf, out] = [await openShelf(folder), tempFolder()];
  await expect(download(shelf, shelf.files[0], out)).rejects.toThrow('the index is out of date');
  expect(readdirSync(out)).toEqual([]);
});

test('a download keeps what is right, replaces nothing, and gives no array the wrong words', async () => {
  const { folder } = await stocked();
  const shelf = await openShelf(join(folder, 'shelf.json'));
  const get = (out: string) => download(shelf, shelf.files[1], out);
  expect(await get(folder)).toBe(join(folder, SEA_FILES[0]));

  await expect(get(join(folder, 'law.txt'))).rejects.toThrow('law.txt is a file');

  const mine = tempFolder({ 'sea #1.vocab': 'mine' });
  await expect(get(mine)).rejects.toThrow('sea #1.vocab is there already');
  expect([readdirSync(mine), read(mine, 'sea #1.vocab')]).toEqual([['sea #1.vocab'], 'mine']);

  const shadowing = tempFolder({ 'sea #1.npy.own.vocab': 'mine' });
  await expect(get(shadowing)).rejects.toThrow('would take its words from sea #1.npy.own.vocab');
  const shadowed = tempFolder({
    'sea #1.npz': readFileSync(join(folder, SEA_FILES[0])),
    'vocab.txt': 'mine',
  });
  await expect(get(shadowed)).rejects.toThrow('sea #1.npz would take its words from sea #1.vocab');
});

test.each([
  '../up.txt',
  '/root.txt',
  'a/b.txt',
  '..\\up.txt',
  'C:up.txt',
  '..',
  '',
  '.npmrc',
  'a\0',
  'CON.txt',
])('an index may not name %j', async (name) => {
  const { index, files } = await stocked();
  for (const file of [
    { ...files[0], name },
    { ...files[0], sideFiles: [{ ...files[1].sideFiles[0], name }] },
  ]) {
    writeFileSync(index, JSON.stringify({ version: 1, files: [file] }));
    await expect(openShelf(index)).rejects.toThrow(/at files\[0\].*name, it is not a plain file name/);
  }
});

test.each([
  ['is cut off', (text: string) => text.slice(0, 99)],
  ['at version', (text: string) => text.replace('"version":1', '"version":2')],
  ['at files[0].sha256', (text: string) => text.replace('"sha256":"', '$&0')],
  ['at files[0].bytes', (text: string) => text.replace('"bytes":', '$&-')],
  ['neither its word file nor its lineage', (text: string) => text.replace('sea #1.vocab', 'package.json')],
])('a damaged index is refused: %s', async (cause, damage) => {
  const { index } = await stocked();
  writeFileSync(index, damage(read(index)));
  await expect(openShelf(index)).rejects.toThrow(cause);
});

test.each([
  ['shelf . --by fit', 'give --text or --words'],
  ['shelf . --get out', 'Say which file to get'],
  ['shelf . --by corpus --get out', 'No file on the shelf has a corpus size'],
  ['shelf . --text .french --get out', 'has any of these words'],
  ['shelf . --words .french', 'For running text, use --text'],
  ['shelve . --corpus-size other.txt=5', 'other.txt, which is not in .'],
])('%s says what is wrong', async (line, message) => {
  const { folder: cwd } = await stocked({ '.french': 'Nous avons mangé du hareng fumé hier soir.' });
  expect(await kipper(['vectors', ...split(line)], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(cwd, 'out'))).toBe(false);
});
