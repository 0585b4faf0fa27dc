import { linkSync, mkdirSync, readdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert, loadVectors, saveVectors, selectWords } from '../../vectors/index.ts';
import { kipper } from '../support/command.ts';
import { read, tempFolder } from '../support/folders.ts';
import { split } from '../support/puzzle.ts';
import { GLOVE, TINY } from '../support/vectors.ts';

const TWO = selectWords(TINY, ['king', 'queen']);

/** A folder with a.npy, whose words are in a file of this name. */
async function setUp(wordFile = 'a.vocab') {
  const cwd = tempFolder({ 'all.vec': GLOVE, 'list.txt': 'pear\nking\n' });
  const at = (name: string) => join(cwd, name);
  await saveVectors(at('a.npy'), TINY);
  renameSync(at('a.vocab'), at(wordFile));
  const contents = () => readdirSync(cwd).map((name) => [name, read(cwd, name)]);
  return { cwd, at, contents };
}

test.each(['a.vocab', 'a.words', 'a.txt', 'a.npy.vocab', 'vocab.txt'])(
  'an array of the same stem leaves alone the source and its %s',
  async (wordFile) => {
    const { at } = await setUp(wordFile);
    const words = TINY.words.toReversed();
    await convert(at('a.npy'), at('a.npz'), { words });
    expect(await loadVectors(at('a.npz'))).toEqual(selectWords(TINY, words));
    await convert(at('a.npy'), at('a.npz'), { limit: 2 });
    expect([await loadVectors(at('a.npy')), await loadVectors(at('a.npz'))]).toEqual([TINY, TWO]);
  },
);

test('after any conversions among files of one stem, each holds what was last written to it', async () => {
  const name = fc.constantFrom('a.npy', 'a.npz', 'a.dat', 'a', 'a.npy.npz');
  const step = fc.tuple(name, fc.shuffledSubarray(['king', 'queen', 'man'], { minLength: 2 }));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 6 }), async (steps) => {
      const folder = tempFolder({ 'all.vec': GLOVE });
      for (const [to, words] of steps)
        await convert(join(folder, 'all.vec'), join(folder, to), {
          words,
          format: to.endsWith('z') ? 'npz' : 'npy',
        });
      for (const [to, words] of new Map(steps))
        expect(await loadVectors(join(folder, to))).toEqual(selectWords(TINY, words));
    }),
    { numRuns: 12 },
  );
});

test('the same words are shared, and keep their counts', async () => {
  const { at, contents } = await setUp();
  writeFileSync(at('a.vocab'), TINY.words.map((word) => `${word}\t7\n`).join(''));
  const before = contents();
  await convert(at('a.npy'), at('a.npz'));
  expect(contents().filter(([name]) => !/^a\.npz(\.lineage\.json)?$/.test(name))).toEqual(before);
  expect(await loadVectors(at('a.npz'))).toEqual(TINY);
});

test('an array is replaced with its words: in place, or after it was deleted', async () => {
  const { at } = await setUp();
  await convert(at('a.npy'), at('a.npy'), { limit: 2 });
  expect([await loadVectors(at('a.npy')), read(at('a.vocab'))]).toEqual([TWO, 'king\nqueen\n']);
  rmSync(at('a.npy'));
  await convert(at('all.vec'), at('a.npy'), { limit: 1 });
  expect(read(at('a.vocab'))).toBe('king\n');
});

test("a .vocab that is no array's is kept", async () => {
  const { at } = await setUp();
  writeFileSync(at('all.vocab'), 'my notes');
  await convert(at('all.vec'), at('all.npy'));
  expect([await loadVectors(at('all.npy')), read(at('all.vocab'))]).toEqual([TINY, 'my notes']);
});

test('a source that reaches the word file by a link, from another folder, is kept', async () => {
  const { at, cwd } = await setUp();
  mkdirSync(at('far'));
  linkSync(at('a.npy'), at('far/b.npy'));
  symlinkSync('../a.vocab', at('far/b.vocab'));
  symlinkSync(cwd, at('far/back'));
  await convert(at('far/b.npy'), at('far/back/a.npy'), { limit: 2 });
  expect([await loadVectors(at('far/b.npy')), await loadVectors(at('a.npy'))]).toEqual([TINY, TWO]);
  await expect(convert(at('far/b.npy'), at('far/back/a.vocab'), { format: 'csv' })).rejects.toThrow(
    'b.npy would take its words from it',
  );
});

test.each([
  ['convert a.npy a.txt', 'a.txt', 'a.npy would take its words from it'],
  ['convert all.vec a.txt', 'vocab.txt', 'a.npy would take its words from it'],
  ['convert a.npy list.txt --words ./list.txt', 'a.vocab', 'also uses it as ./list.txt'],
  ['matrix a.npy --out a.vocab', 'a.vocab', 'a.npy would take its words from it'],
  ['matrix all.vec --out ./all.vec', 'a.vocab', 'also uses it as all.vec'],
  ['compare a.npy all.vec --html all.vec', 'a.vocab', 'also uses it as all.vec'],
  ['train list.txt list.txt', 'a.vocab', 'also uses it as list.txt'],
  ['train list.txt b.vec --list-vectors ./b.vec', 'a.vocab', 'also uses it as b.vec'],
])('%s is refused, and changes nothing', async (line, wordFile, cause) => {
  const { cwd, contents } = await setUp(wordFile);
  const before = contents();
  expect(await kipper(['vectors', ...split(line)], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
  expect(contents()).toEqual(before);
});

test('generate does not write its matrix over its vectors', async () => {
  const { cwd, at } = await setUp();
  const { stderr } = await kipper(split('generate --data . --vectors a.npy --matrix a.npy'), { cwd });
  expect([stderr, await loadVectors(at('a.npy'))]).toEqual([expect.stringContaining('also uses it'), TINY]);
});

test('train keeps apart two arrays of one stem', async () => {
  const cwd = tempFolder({ 'lists.csv': 'ant,bee\n'.repeat(6) });
  await kipper(split('vectors train lists.csv a.npy --lists --size 4 --list-vectors a.npz'), { cwd });
  expect((await loadVectors(join(cwd, 'a.npy'))).words).toEqual(['ant', 'bee']);
  expect((await loadVectors(join(cwd, 'a.npz'))).words).toHaveLength(6);
});
