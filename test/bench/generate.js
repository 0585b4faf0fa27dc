import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadVectors } from '../../dist/vectors/index.js';
import { kipper, VECTORS } from './measure.js';

export default async function generate(scratch) {
  const measure = (...flags) => {
    const { seconds, MB } = kipper('generate', '--data', scratch, ...flags);
    return { seconds, 'peak MB': MB };
  };
  const table = { 'shipped list': measure() };
  const words = (await loadVectors(VECTORS)).words.filter((word) => /^[a-z]+$/.test(word));
  for (const limit of [10_000, 20_000, 40_000]) {
    writeFileSync(join(scratch, 'words.csv'), ['word', ...words.slice(0, limit)].join('\n'));
    table[`n = ${limit}`] = measure('--vectors', VECTORS);
  }
  return table;
}
