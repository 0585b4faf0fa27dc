import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, test } from 'vitest';
import {
  convert,
  describeSource,
  describeVectors,
  fromRows,
  loadVectors,
  saveVectors,
} from '../../vectors/index.ts';
import { read, tempFile, tempFolder } from '../support/folders.ts';
import { expectNear, GLOVE, parse, randomVectors, TINY } from '../support/vectors.ts';

const NAMES = ['v.txt', 'v.vec', 'v.bin', 'v.csv', 'v.npy', 'v.npz', 'v.txt.gz', 'v.bin.gz', 'v.csv.gz'];
const PAIR = parse('ant 1 -2.5\nbée 0.25 3');
const floats = (...values: number[]) => Buffer.from(new Float32Array(values).buffer);
const load = (content: string | Uint8Array, options = {}) =>
  loadVectors(tempFile('vectors', content), options);
const parquet = (words: string[], rows: number[][]) =>
  new Uint8Array(
    parquetWriteBuffer({
      columnData: [
        { name: 'word', data: words, type: 'STRING' },
        { name: 'embedding', data: rows },
      ],
    }),
  );

test.each(NAMES)('%s reads back what was written, over many chunks', async (name) => {
  const vectors = randomVectors(6000, 50);
  vectors.words.splice(0, 6, '=1+1', 'a,"b"', 'naïve', '__proto__', '42', "'s");
  const path = join(tempFolder(), name);
  await saveVectors(path, vectors);
  const loaded = await loadVectors(path);
  expect(loaded.words).toEqual(vectors.words);
  expect(loaded.values.every((value, index) => Math.abs(value - vectors.values[index]) < 1e-6)).toBe(true);
});

test.each([16, 64] as const)('an array of float%i reads back', async (precision) => {
  const path = join(tempFolder(), 'v.npy');
  await saveVectors(path, TINY, { precision });
  expectNear((await loadVectors(path)).values, TINY.values, 3);
});

test('a CSV of vectors holds no formula', async () => {
  const folder = tempFolder();
  await saveVectors(join(folder, 'v.csv'), fromRows(['=1+1'], [[-1, 2]]));
  expect(read(folder, 'v.csv')).toMatch(/^text,d0,d1\n"?'=1\+1"?,-1,2\n$/);
});

test.each([
  ['GloVe with a BOM, CRLF and exponents', '\ufeffant 1e0 -25E-1\r\nbée .25 +3\r\n\r\n'],
  ['fastText with trailing spaces', '2 2\nant 1 -2.5 \nbée 0.25 3 \n'],
  ['CSV', 'text,d0,d1\n"ant",1,-2.5\nbée,0.25,3'],
  [
    'CSV with spaces in its header, as Windows-1252',
    Buffer.from(' text , d0 , d1\nant,1,-2.5\nbée,0.25,3', 'latin1'),
  ],
  ['gzip', gzipSync('ant 1 -2.5\nbée 0.25 3')],
  ['UTF-16', Buffer.from('\ufeffant 1 -2.5\nbée 0.25 3', 'utf16le')],
  [
    'word2vec binary',
    Buffer.concat([Buffer.from('2 2\nant '), floats(1, -2.5), Buffer.from('bée '), floats(0.25, 3)]),
  ],
  [
    'word2vec binary with newlines',
    Buffer.concat([
      Buffer.from('2 2\nant '),
      floats(1, -2.5),
      Buffer.from('\nbée '),
      floats(0.25, 3),
      Buffer.from('\n'),
    ]),
  ],
  [
    'Parquet',
    parquet(PAIR.words, [
      [1, -2.5],
      [0.25, 3],
    ]),
  ],
])('%s is known by its content', async (_, content) => {
  expect(await load(content)).toEqual(PAIR);
});

test("NumPy's own compressed float16 archive is read", async () => {
  // numpy.savez_compressed(file, words=…, vectors=…)
  const archive =
    'UEsDBBQAAAAIAAAAIQDNzJmVVQAAAJgAAAAJABQAd29yZHMubnB5AQAQAJgAAAAAAAAAVQAAAAAAAACb7BfqGxDJyFDGUK2eklqcXKRupaBuE2qsrqOgnpZfVFKUmBefX5SSChJ3S8wpTgWKF2ckFqQC+RpGOpo6CrUKFACuRAYGhjwgLgHiJCB+CcSpQAwAUEsDBBQAAAAIAAAAIQBZ4959TgAAAIgAAAALABQAdmVjdG9ycy5ucHkBABAAiAAAAAAAAABOAAAAAAAAAJvsF+obEMnIUMZQrZ6SWpxcpG6loG6TZqSuo6Cell9UUpSYF59flJIKEndLzClOBYoXZyQWpAL5GkY6CkaaOgq1CmQDLgYbhoMMJgxOAFBLAQIUAxQAAAAIAAAAIQDNzJmVVQAAAJgAAAAJAAAAAAAAAAAAAACAAQAAAAB3b3Jkcy5ucHlQSwECFAMUAAAACAAAACEAWePefU4AAACIAAAACwAAAAAAAAAAAAAAgAGQAAAAdmVjdG9ycy5ucHlQSwUGAAAAAAIAAgBwAAAAGwEAAAAA';
  const folder = tempFolder({ 'v.npz': Buffer.from(archive, 'base64'), 'v.vocab': 'ant\r\nbée\r\n' });
  expect(await loadVectors(join(folder, 'v.npz'))).toEqual(PAIR);
});

test('a folder of shards is read in the order of their numbers', async () => {
  const folder = tempFolder({ 'part_10.parquet': parquet(['cat'], [[5.5, 6]]) });
  await saveVectors(join(folder, 'part_2.npy'), PAIR);
  expect(await loadVectors(folder)).toEqual(parse('ant 1 -2.5\nbée 0.25 3\ncat 5.5 6'));
  await saveVectors(join(folder, 'part_11.npy'), TINY);
  await expect(loadVectors(folder)).rejects.toThrow(
    'part_11.npy, row 1: it has 3 dimensions, but earlier vectors have 2',
  );
});

test('cased duplicates resolve to the exact form, or to their average', async () => {
  const text = 'Apple 1 0\napple 0 1\nPARIS 2 2\nother 3 3';
  const words = ['paris', 'apple', 'missing'];
  expect(await load(text, { words })).toEqual(parse('paris 2 2\napple 0 1'));
  expect(await load(text, { words, cased: 'average' })).toEqual(parse('paris 2 2\napple 0.5 0.5'));
});

test.each([
  ['line 2: "b" has 1 values, not 2', 'a 1 2\nb 1\nc 1 2'],
  ['line 2: value 2 of "b" is NaN', 'a 1 2\nb 1 nan'],
  ['line 2: "b" is a zero vector', 'a 1 2\nb 0 0'],
  ['cut off', '3 2\na 1 2\nb 1 2\n'],
  ['cut off', gzipSync(GLOVE).subarray(0, 40)],
  ['cut off', Buffer.concat([Buffer.from('2000000000 2\nant '), floats(1, 2)])],
  ['not 2000000000', '1 2000000000\nant 1 2'],
  ['no supported format', Buffer.from('0001020304', 'hex')],
  ['is empty', ''],
])('a bad file is refused: %s', async (reason, content) => {
  await expect(load(content)).rejects.toThrow(reason);
});

test.each([...NAMES, 'v.parquet'])('a damaged %s gives vectors or an error that names it', async (name) => {
  const path = join(tempFolder(), name);
  if (name === 'v.parquet')
    writeFileSync(
      path,
      parquet(PAIR.words, [
        [1, -2.5],
        [0.25, 3],
      ]),
    );
  else await saveVectors(path, TINY);
  const whole = readFileSync(path);
  const place = fc.nat(whole.length - 1);
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 4 }),
      fc.option(place, { freq: 2 }),
      async (changes, cut) => {
        const bytes = Buffer.from(whole);
        for (const [at, byte] of changes) bytes[at] = byte;
        writeFileSync(path, bytes.subarray(0, cut ?? undefined));
        await loadVectors(path).then(
          ({ values }) => expect(values.every(Number.isFinite)).toBe(true),
          ({ message }) => expect(message).toContain(path),
        );
      },
    ),
  );
});

describe('convert', () => {
  test('cuts to a word list or a count', async () => {
    const folder = tempFolder({ 'all.txt': GLOVE });
    await convert(join(folder, 'all.txt'), join(folder, 'listed.bin'), { words: ['pear', 'plum', 'king'] });
    await convert(join(folder, 'all.txt'), join(folder, 'first.npz'), { limit: 3 });
    expect((await loadVectors(join(folder, 'listed.bin'))).words).toEqual(['pear', 'king']);
    expect(await describeVectors(join(folder, 'first.npz'))).toEqual({
      count: 3,
      dimensions: 3,
      format: 'npz',
    });
  });

  test('records a lineage, which lapses when the file changes', async () => {
    const folder = tempFolder({ 'all.txt': GLOVE });
    const [all, centred, small] = ['all.txt', 'centred.vec', 'small.vec'].map((name) => join(folder, name));
    await convert(all, centred, { centre: true });
    await convert(centred, small, { stack: [all], pca: 2 });
    const source = { name: 'all.txt', sha256: expect.stringMatching(/^[\da-f]{64}$/) };
    expect((await describeSource(small)).lineage).toMatchObject({
      sources: [{ name: 'centred.vec', lineage: { sources: [source] } }, source],
      steps: ['stack with all.txt', 'centre, PCA to 2', 'save as word2vec'],
    });
    writeFileSync(small, GLOVE);
    expect((await describeSource(small)).lineage).toBeUndefined();
  });

  test('leaves the target as it was when the source turns out bad', async () => {
    const folder = tempFolder({ 'bad.txt': `${GLOVE}short 1`, 'out.txt': GLOVE, 'other.txt': 'zebra 1 2' });
    await expect(convert(join(folder, 'bad.txt'), join(folder, 'out.txt'))).rejects.toThrow('line 9');
    await expect(
      convert(join(folder, 'other.txt'), join(folder, 'out.txt'), { stack: [join(folder, 'out.txt')] }),
    ).rejects.toThrow('share no words');
    expect([readdirSync(folder).length, read(folder, 'out.txt')]).toEqual([3, GLOVE]);
  });
});
