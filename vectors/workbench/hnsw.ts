import { createHash } from 'node:crypto';
import { closeSync, existsSync, openSync, readFileSync, readSync, renameSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Index } from 'usearch';
import { z } from 'zod';
import { cacheFolder, isAddress, shown } from '../../files/address.ts';
import { stagingPath, writeAtomically } from '../../files/atomic-write.ts';
import { openBytes } from '../../files/byte-source.ts';
import { hashFile } from '../../files/hash.ts';
import { type ColumnOptions, describeColumns } from '../formats/parquet-columns.ts';
import { type ReadOptions, streamVectors } from '../formats/read.ts';
import { shardsOf } from '../formats/shards.ts';
import { isArray, openWordFile, readWordFile } from '../formats/word-file.ts';
import { fromRows, type Vectors } from '../vectors.ts';
import { type Match, mostMatches, nearest, type Search } from './nearest.ts';

/** A saved HNSW graph over a vector file. It answers without reading that file. */
export interface VectorIndex {
  /** The vectors of those of the words that have one, in their exact form or else in any letter case. */
  lookUp(words: readonly string[]): Vectors;
  /** As `nearest`, but approximate in which words it finds. Their similarities are exact. */
  nearest(vector: Float32Array, search?: Search): Promise<Match[]>;
}

/** Links a word, and candidates weighed when adding and searching: enough for a recall@10 above 0.95. */
const GRAPH = { connectivity: 24, expansion_add: 160, expansion_search: 256 };

const contentsSchema = z.object({
  stamp: z.string(),
  sha256: z.string(),
  /** Of the words that lie beside arrays. An index from version 0.1.0 has none. */
  wordsSha256: z.string().optional(),
  columns: z.string().optional(),
  dimensions: z.int(),
  words: z.array(z.string()),
});

type Contents = z.infer<typeof contentsSchema>;

/** Beside a file, or for an address in the cache. A new signature finds the same index. */
export function indexPath(path: string): string {
  if (!isAddress(path)) return `${resolve(path)}.index`;
  return join(cacheFolder(), 'indexes', createHash('sha256').update(shown(path)).digest('hex').slice(0, 32));
}

export function hasIndex(path: string): boolean {
  return existsSync(filesOf(path).contents);
}

/** Builds the index of a vector file in a folder beside it, and says how many words it holds. */
export async function buildIndex(
  path: string,
  options: Omit<ReadOptions, 'words' | 'limit'> = {},
): Promise<number> {
  const files = filesOf(path);
  const words: string[] = [];
  let graph: Index | undefined;

  async function* values(): AsyncGenerator<Uint8Array> {
    for await (const batch of streamVectors(path, options)) {
      if (batch.words.length === 0) continue;
      graph ??= await createGraph(batch.dimensions);
      const rows = batch.values.slice();
      graph.add(
        BigUint64Array.from(batch.words, (word) => BigInt(words.push(word) - 1)),
        rows,
      );
      yield new Uint8Array(rows.buffer);
    }
  }
  await writeAtomically([[files.values, values()]]);
  graph?.save(stagingPath(files.graph));
  renameSync(stagingPath(files.graph), files.graph);
  // This goes last: until it is there, the index is missing or stale, never half new.
  const contents = {
    stamp: await stampOf(path),
    sha256: await hashFile(...shardsOf(path)),
    wordsSha256: hashWords(await wordsBeside(path)),
    columns: describeColumns(options),
    dimensions: graph?.dimensions(),
    words,
  };
  await writeAtomically([[files.contents, JSON.stringify(contents)]]);
  return words.length;
}

export async function openIndex(path: string, options: ColumnOptions = {}): Promise<VectorIndex> {
  const files = filesOf(path);
  const contents = readContents(path);
  const { columns, dimensions, words } = contents;
  if (columns !== describeColumns(options))
    throw new Error(
      `The index of ${shown(path)} was built with ${columns ?? 'no columns named'}. Ask for the same, or pass --exact.`,
    );
  const changed = await whatChanged(path, contents);
  if (changed) {
    throw new Error(
      `The index of ${shown(path)} is stale: ${changed} has changed. Run "vectors index" again, or pass --exact.`,
    );
  }
  const graph = await createGraph(dimensions);
  graph.load(files.graph);

  const readRows = (names: string[], rows: number[]): Vectors => {
    const file = openSync(files.values, 'r');
    const vectors = rows.map((row) => {
      const vector = new Float32Array(dimensions);
      readSync(file, vector, 0, vector.byteLength, row * vector.byteLength);
      return vector;
    });
    closeSync(file);
    return fromRows(names, vectors, dimensions);
  };
  return {
    lookUp(wanted) {
      const rowOfWord = (word: string): number => {
        const lower = word.toLowerCase();
        const exact = [word, lower].map((form) => words.indexOf(form)).find((row) => row >= 0);
        return (
          exact ?? words.findIndex((other) => other.length === word.length && other.toLowerCase() === lower)
        );
      };
      const found = [...new Set(wanted)]
        .map((word) => ({ word, row: rowOfWord(word) }))
        .filter(({ row }) => row >= 0);
      return readRows(
        found.map(({ word }) => word),
        found.map(({ row }) => row),
      );
    },
    async nearest(vector, search = {}) {
      if (vector.length !== dimensions)
        throw new Error(`The query has ${vector.length} dimensions, and the index has ${dimensions}.`);
      // It asks for more until enough are left after the exceptions, or the threshold is passed.
      const most = mostMatches(search);
      for (let asked = GRAPH.expansion_search; ; asked *= 4) {
        const { keys, distances } = graph.search(vector, Math.min(asked, words.length), 1);
        const rows = Array.from(keys, Number);
        const matches = await nearest(
          readRows(
            rows.map((row) => words[row]),
            rows,
          ),
          vector,
          search,
        );
        const isBeyond = 1 - distances[rows.length - 1] < (search.threshold ?? -Infinity);
        if (matches.length >= most || isBeyond || asked >= words.length) return matches;
      }
    },
  };
}

async function createGraph(dimensions: number): Promise<Index> {
  const { Index, MetricKind, ScalarKind } = await import('usearch').catch((cause) => {
    throw new Error(
      'An index needs the optional package usearch, which did not install here. Search with --exact.',
      { cause },
    );
  });
  return new Index({
    dimensions,
    metric: MetricKind.Cos,
    quantization: ScalarKind.F32,
    multi: false,
    ...GRAPH,
  });
}

function readContents(path: string): Contents {
  const files = filesOf(path);
  try {
    const contents = contentsSchema.parse(JSON.parse(readFileSync(files.contents, 'utf8')));
    const bytes = contents.words.length * contents.dimensions * 4;
    if (statSync(files.values).size !== bytes || statSync(files.graph).size < bytes)
      throw new Error('A file is cut off.');
    return contents;
  } catch (cause) {
    throw new Error(
      `The index ${indexPath(path)} is missing or damaged. Run "vectors index" again, or pass --exact.`,
      { cause },
    );
  }
}

function filesOf(path: string): Record<'contents' | 'graph' | 'values', string> {
  const folder = indexPath(path);
  return {
    contents: join(folder, 'contents.json'),
    graph: join(folder, 'graph.usearch'),
    values: join(folder, 'values.f32'),
  };
}

/** Changes when the file does, and is quicker to check than its hash. */
async function stampOf(path: string): Promise<string> {
  const stamps: string[] = [];
  for (const shard of shardsOf(path)) stamps.push((await openBytes(shard)).stamp);
  return stamps.join();
}

async function whatChanged(path: string, contents: Contents): Promise<string | undefined> {
  const { stamp, sha256, wordsSha256, words } = contents;
  if (stamp !== (await stampOf(path)) && sha256 !== (await hashFile(...shardsOf(path)))) return 'the file';
  const beside = await wordsBeside(path);
  // Without a hash, the index's own words must be there in order. Repeats and zero vectors leave gaps.
  const isSame = wordsSha256
    ? wordsSha256 === hashWords(beside)
    : !shardsOf(path).every(isArray) ||
      beside.reduce((met, word) => met + Number(word === words[met]), 0) === words.length;
  return isSame ? undefined : 'its word file';
}

async function wordsBeside(path: string): Promise<string[]> {
  const lists: string[][] = [];
  for (const shard of shardsOf(path).filter(isArray))
    lists.push(await readWordFile(await openWordFile(shard)));
  return lists.flat();
}

function hashWords(words: string[]): string {
  return createHash('sha256').update(words.join('\n')).digest('hex');
}
