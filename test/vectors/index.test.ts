import { appendFileSync, cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  buildIndex,
  describeSource,
  loadVectors,
  nearest,
  openIndex,
  saveVectors,
} from '../../vectors/index.ts';
import { rowsOf } from '../../vectors/vectors.ts';
import { read, tempFolder } from '../support/folders.ts';
import { HAS_USEARCH } from '../support/programs.ts';
import { parse, randomVectors, TINY } from '../support/vectors.ts';

function released() {
  const folder = tempFolder();
  cpSync(new URL('../released/vectors', import.meta.url), folder, { recursive: true });
  return folder;
}

test('an array from the release opens, with its lineage', async () => {
  const path = join(released(), 'pets.npy');
  expect(await loadVectors(path, { skipZero: true })).toEqual(parse('cat 1 0\ndog 1 1\neel 0 1'));
  expect((await describeSource(path)).lineage).toEqual({ sources: [], steps: ['written out'] });
});

describe.skipIf(!HAS_USEARCH)('an index', () => {
  test('finds what exact search does, and is refused once stale', async () => {
    const [vectors, path] = [randomVectors(3000, 24), join(tempFolder(), 'v.txt')];
    await saveVectors(path, vectors);
    await expect(openIndex(path)).rejects.toThrow('missing or damaged');
    expect(await buildIndex(path)).toBe(3000);
    const index = await openIndex(path);
    let hits = 0;
    for (const query of rowsOf(vectors).slice(0, 30)) {
      const exact = (await nearest(vectors, query)).map(({ word }) => word);
      hits += (await index.nearest(query)).filter(({ word }) => exact.includes(word)).length;
    }
    expect(hits / 300).toBeGreaterThanOrEqual(0.95);
    appendFileSync(path, `late${' 1'.repeat(24)}\n`);
    await expect(openIndex(path)).rejects.toThrow('stale');
  });

  test.each(['v.npy', 'v.npz', ''])(
    'of "%s" is stale once the words change, not when they are only saved again',
    async (name) => {
      const folder = join(tempFolder(), 'shards');
      const [path, wordFile] = [join(folder, name), join(folder, 'v.vocab')];
      await saveVectors(join(folder, name || 'v.npy'), TINY);
      await buildIndex(path);
      writeFileSync(wordFile, read(wordFile).replaceAll('\n', '\r\n'));
      expect((await openIndex(path)).lookUp(['king']).words).toEqual(['king']);
      writeFileSync(wordFile, TINY.words.toReversed().join('\n'));
      await expect(openIndex(path)).rejects.toThrow('stale: its word file has changed');
    },
  );

  test('from the release opens, and is stale once the words change', async () => {
    const folder = released();
    const path = join(folder, 'pets.npy');
    const matches = await (await openIndex(path)).nearest(Float32Array.of(1, 0));
    expect(matches.map(({ word }) => word)).toEqual(['cat', 'dog', 'eel']);
    writeFileSync(join(folder, 'pets.vocab'), 'dog\nnothing\ncat\neel\n');
    await expect(openIndex(path)).rejects.toThrow('stale: its word file has changed');
  });
});
