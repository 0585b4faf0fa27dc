// Runs the benchmarks named on the command line, or all of them, against the built code.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';

const ALL = [
  'deal',
  'matrix',
  'reading',
  'parquet',
  'pages',
  'generate',
  'recall',
  'train',
  'start',
  'load',
  'visit',
  'lists',
  'rooms',
  'faults',
];
const names = process.argv.length > 2 ? process.argv.slice(2) : ALL;
const unknown = names.find((name) => !ALL.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${ALL.join(', ')}.`);
  process.exit(1);
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
for (const name of names) {
  const scratch = mkdtempSync(join(tmpdir(), 'kipper-bench-'));
  try {
    console.log(`\n${name}`);
    console.table(await (await import(`./${name}.js`)).default(scratch));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
