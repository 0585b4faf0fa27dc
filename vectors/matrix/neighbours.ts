import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { builtPath } from '../built.ts';
import type { OnProgress, Vectors } from '../vectors.ts';
import { createWorkspace, openKernel, type Workspace } from './kernel.ts';
import { createSchedule, workStripes } from './stripes.ts';

/** Each word's `k` nearest other words, nearest first, row after row. Ties go to the earlier word. */
export interface Neighbours {
  k: number;
  indexes: Int32Array;
  scores: Float32Array;
}

export interface NeighbourOptions {
  /** By default, as many as pay for their start. The result is the same with any number. */
  threads?: number;
  onProgress?: OnProgress;
}

/** A thread takes about as long to start as this many multiplications do. */
const THREAD_COST = 6e8;
const MOST_THREADS = 8;

export function neighboursOf(
  { k, indexes, scores }: Neighbours,
  row: number,
): { index: number; score: number }[] {
  return Array.from({ length: k }, (_, rank) => ({
    index: indexes[row * k + rank],
    score: scores[row * k + rank],
  }));
}

/** Computes the cosine matrix a tile at a time, keeping only each row's best. It is exact. */
export async function findNeighbours(
  vectors: Vectors,
  most: number,
  options: NeighbourOptions = {},
): Promise<Neighbours> {
  const count = vectors.words.length;
  const k = Math.max(0, Math.min(most, count - 1));
  if (k === 0) return { k, indexes: new Int32Array(), scores: new Float32Array() };
  const worthwhile = Math.floor((count * count * vectors.dimensions) / 2 / THREAD_COST);
  const threads = options.threads ?? Math.max(1, Math.min(worthwhile, availableParallelism(), MOST_THREADS));

  // The workers start up while this thread lays out the vectors.
  const workers = Array.from(
    { length: threads - 1 },
    () => new Worker(builtPath('vectors/matrix/worker.js'), { execArgv: [] }),
  );
  // Until it is listened to, a worker must not keep the process alive: the next line may throw.
  for (const worker of workers) worker.unref();
  const workspace = createWorkspace(vectors, k);
  const schedule = createSchedule(count);
  const finished = workers.map((worker) => {
    worker.ref();
    worker.postMessage([workspace, schedule]);
    return once(worker, 'message');
  });
  for (const done of workStripes(workspace, schedule)) options.onProgress?.(done);
  await Promise.all(finished);
  options.onProgress?.(1);
  return readLists(workspace);
}

function readLists(workspace: Workspace): Neighbours {
  const { memory, at, count, k, room } = workspace;
  const { finish } = openKernel(workspace);
  const [asScores, asIndexes] = [
    new Float32Array(memory.buffer, at.lists),
    new Int32Array(memory.buffer, at.lists),
  ];
  const [scores, indexes] = [new Float32Array(count * k), new Int32Array(count * k)];
  for (let word = 0; word < count; word++) {
    finish(word);
    for (let rank = 0; rank < k; rank++) {
      indexes[word * k + rank] = asIndexes[2 * (word * room + rank)];
      scores[word * k + rank] = asScores[2 * (word * room + rank) + 1];
    }
  }
  return { k, indexes, scores };
}
