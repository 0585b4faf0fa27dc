import { statSync } from 'node:fs';
import { join } from 'node:path';
import { parquetWriteFile } from 'hyparquet-writer';
import { seededRandom } from '../../dist/game/random.js';
import { kipper } from './measure.js';

const SCHEMA = [
  { name: 'root', num_children: 2 },
  { name: 'word', repetition_type: 'REQUIRED', type: 'BYTE_ARRAY', converted_type: 'UTF8' },
  { name: 'vector', repetition_type: 'OPTIONAL', converted_type: 'LIST', num_children: 1 },
  { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
  { name: 'element', repetition_type: 'OPTIONAL', type: 'FLOAT' },
];

/** Checks files of 100 dimensions that are one row group each. Memory should not follow their size. */
export default function parquet(scratch) {
  const [random, filename] = [seededRandom('parquet'), join(scratch, 'vectors.parquet')];
  const measure = (rows) => {
    const words = Array.from({ length: rows }, (_, row) => `w${row}`);
    const columnData = [
      { name: 'word', data: words },
      { name: 'vector', data: words.map(() => Array.from({ length: 100 }, random)), encoding: 'PLAIN' },
    ];
    parquetWriteFile({ filename, columnData, schema: SCHEMA, rowGroupSize: rows });
    const { seconds, MB } = kipper('vectors', 'info', filename);
    return { 'file MB': Math.round(statSync(filename).size / 1e6), 'Kipper s': seconds, 'peak MB': MB };
  };
  return { '100,000 rows': measure(100_000), '300,000 rows': measure(300_000) };
}
