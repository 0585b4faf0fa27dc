import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { convert, describeSource, loadVectors, rowOf, saveVectors } from '../../vectors/index.ts';
import { sliceRows } from '../../vectors/vectors.ts';
import { startBucket } from '../support/bucket.ts';
import { kipper } from '../support/command.ts';
import { read, tempFile, tempFolder } from '../support/folders.ts';
import { parquetOf } from '../support/parquet.ts';
import { SMALL_LIST } from '../support/small-list.ts';
import { GLOVE, randomVectors, TINY } from '../support/vectors.ts';

let env: Record<string, string>;
beforeEach(() => {
  env = { KIPPER_CACHE: tempFolder() };
  vi.stubEnv('KIPPER_CACHE', env.KIPPER_CACHE);
});
afterEach(() => {
  vi.unstubAllEnvs();
});

/** Vectors as files of these names, with all that is written beside them. */
async function filesOf(named: Record<string, typeof TINY>) {
  const folder = tempFolder();
  for (const [name, vectors] of Object.entries(named))
    await saveVectors(join(folder, name), vectors, { lineage: { sources: [], steps: ['make up'] } });
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
}

test.each(['v.txt', 'v.bin', 'v.csv.gz', 'v.npy', 'v.npz'])(
  '%s is read from an address, with or without ranges',
  async (name) => {
    const files = await filesOf({ [name]: TINY });
    for (const ranges of [true, false]) {
      const { url } = await startBucket(files, { ranges, signature: 'sig' });
      const onProgress = vi.fn();
      expect(await loadVectors(`${url}/${name}?sig`, { onProgress })).toEqual(TINY);
      expect(onProgress).toHaveBeenLastCalledWith(1);
    }
  },
);

test('words that are signed apart are named after their array', async () => {
  const files = await filesOf({ 'v.npy': TINY });
  const { url } = await startBucket({ a: files['v.npy'], b: files['v.vocab'] }, { signature: 'sig' });
  await expect(loadVectors(`${url}/a?sig1`)).rejects.toThrow("give their address after the array's");
  expect(await loadVectors(`${url}/a?sig1 ${url}/b?sig2`)).toEqual(TINY);
});

test('shards are a range in an address, or a file of addresses', async () => {
  const { url } = await startBucket(
    await filesOf({ 'p09.npy': sliceRows(TINY, 0, 3), 'p10.npy': sliceRows(TINY, 3, 8) }),
  );
  expect(await loadVectors(`${url}/p{09..10}.npy`)).toEqual(TINY);
  expect(
    await loadVectors(tempFile('shards.txt', `\ufeff# Mine\r\n${url}/p09.npy?a\r\n\r\n${url}/p10.npy?b`)),
  ).toEqual(TINY);
  await expect(loadVectors(`${url}/p{09..11}.npy`)).rejects.toThrow('p11.npy: the server answers 404');
});

test.each(['v.bin', 'v.npy', 'v.npz'])('the first rows of %s do not fetch the rest', async (name) => {
  const vectors = randomVectors(8000, 400);
  const { url, files, traffic } = await startBucket(await filesOf({ [name]: vectors }));
  const to = join(tempFolder(), 'few.npy');
  await convert(`${url}/${name}`, to, { limit: 5 });
  expect(await loadVectors(to)).toEqual(sliceRows(vectors, 0, 5));
  expect(traffic.sent).toBeLessThan(files[name].length / 3);
  expect((await describeSource(to)).lineage?.sources).toEqual([
    { name, sha256: '', etag: expect.stringMatching(/^"/) },
  ]);
});

test("a Parquet file's other columns are not fetched", async () => {
  const vectors = randomVectors(1000, 4);
  const file = parquetOf(
    {
      page: vectors.words.map((word) => word.repeat(1000)),
      word: vectors.words,
      vector: vectors.words.map((_, row) => [...rowOf(vectors, row)]),
    },
    { codec: 'UNCOMPRESSED' },
  );
  const { url, traffic } = await startBucket({ file });
  const to = join(tempFolder(), 'v.npy');
  await convert(`${url}/file`, to);
  expect(await loadVectors(to)).toEqual(vectors);
  expect(traffic.sent).toBeLessThan(file.length / 4);
});

test('a source that is read whole has its hash and its lineage, as on disk', async () => {
  const files = await filesOf({ 'v.npy': TINY });
  const { url } = await startBucket(files);
  const folder = tempFolder(files);
  await convert(`${url}/v.npy?sig`, join(folder, 'a.txt'));
  await convert(join(folder, 'v.npy'), join(folder, 'b.txt'));
  expect(read(folder, 'a.txt.lineage.json')).toBe(read(folder, 'b.txt.lineage.json'));
  expect(read(folder, 'a.txt.lineage.json')).toContain('make up');
});

test('a saved error page is named', async () => {
  await expect(loadVectors(tempFile('v.txt', '<html>\n<h1>Not Found</h1>'))).rejects.toThrow('is a web page');
  expect((await loadVectors(tempFile('v.txt', '<html> 1 2\n<body> 3 4'))).words).toHaveLength(2);
});

test.each([
  [0, 'info @'],
  [0, 'similarity @ king queen'],
  [0, 'near @ king'],
  [0, 'at @ --word king'],
  [0, 'sample @ --count 2'],
  [0, 'distance @ king queen --metric mahalanobis'],
  [0, 'matrix @ --out out.csv'],
  [0, 'convert @ out.npy --stack @ --pca 2'],
  [0, 'eval @ @ pairs.txt --json'],
  [0, 'compare @ @ --html out.html'],
  [1, 'similarity @ king kipper'],
  [1, 'sample @ --words list.txt'],
  [1, 'eval @ others.txt'],
  [1, 'convert @ out.txt --stack other.vec'],
])('vectors takes a signed address, and shows no signature: %i from %s', async (status, line) => {
  const { url } = await startBucket(await filesOf({ 'v.npy': TINY }), { signature: 'secret' });
  const cwd = tempFolder({
    'pairs.txt': 'king queen 9\nking apple 1\napple pear 8\n',
    'others.txt': 'cod hake 9\ncod eel 1\n',
    'list.txt': 'kipper\n',
    'other.vec': 'cod 1 2\n',
  });
  const args = line.split(' ').map((part) => (part === '@' ? `${url}/v.npy?secret` : part));
  const run = await kipper(['vectors', ...args], { cwd, env: { ...env, KIPPER_DEBUG: '1' } });
  expect(run.status, run.stderr).toBe(status);
  if (status === 1) expect(run.stderr).toContain(`${url}/v.npy`);
  expect([run.stdout, run.stderr, ...readdirSync(cwd).map((name) => read(cwd, name))].join()).not.toContain(
    'secret',
  );
});

test("an address's index lies in the cache, outlasts a signature, and goes stale", async ({ skip }) => {
  await import('usearch').catch(() => skip('usearch is not installed'));
  const { url, files } = await startBucket({ 'v.txt': GLOVE });
  const cwd = tempFolder();
  const run = (command: string, query: string, ...rest: string[]) =>
    kipper(['vectors', command, `${url}/v.txt?${query}`, '--json', ...rest], { cwd, env });
  expect(JSON.parse((await run('index', 'secret1')).stdout).index).toContain(env.KIPPER_CACHE);
  expect(JSON.parse((await run('near', 'secret2', 'king')).stdout).indexed).toBe(true);
  files['v.txt'] += 'cod 1 2 3\n';
  expect((await run('near', 'secret2', 'king')).stderr).toContain(`The index of ${url}/v.txt is stale`);
  expect(readdirSync(cwd)).toEqual([]);
});

test('generate takes an address, shows its progress, and records no signature', async () => {
  const vectors = { ...randomVectors(SMALL_LIST.length, 20), words: SMALL_LIST };
  const { url } = await startBucket(await filesOf({ 'v.npy': vectors }), { signature: 'secret' });
  const folder = tempFolder({ 'words.csv': SMALL_LIST.join('\n') });
  const { status, stderr } = await kipper(
    ['generate', '--data', folder, '--vectors', `${url}/v.npy?secret`],
    { env },
  );
  expect(status, stderr).toBe(0);
  expect(stderr).toContain('Reading vectors: 100%');
  expect(JSON.parse(read(folder, 'manifest.json')).vectors).toMatchObject({
    name: 'v.npy',
    lineage: { steps: ['make up'] },
  });
  expect(stderr + readdirSync(folder).map((name) => read(folder, name))).not.toContain('secret');
});
