import { allocate, compileKernel } from '../built.ts';
import { rowOf, type Vectors } from '../vectors.ts';

/** The functions of `assembly/matrix.ts`. */
export interface Kernel {
  setUp(
    vectors: number,
    panels: number,
    lists: number,
    sizes: number,
    floors: number,
    count: number,
    dimensions: number,
    k: number,
    room: number,
  ): void;
  prepare(word: number): void;
  scan(top: number, bottom: number, left: number, right: number, tile: number): void;
  finish(word: number): void;
  fillRow(word: number, out: number): void;
}

/** The kernel's code and data. Any thread that is sent this can work on the same matrix. */
export interface Workspace {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  at: Record<'vectors' | 'panels' | 'lists' | 'sizes' | 'floors' | 'row', number>;
  count: number;
  dimensions: number;
  k: number;
  /** Entries in each word's shortlist. */
  room: number;
}

/** A shortlist is weeded after about this many additions, or for a long one a quarter of its length. */
const LEAST_SPARE = 32;

/** Copies vectors to the kernel's memory, each scaled to length 1, with room for `k` neighbours of each. */
export function createWorkspace(source: Vectors, k: number): Workspace {
  const { words, dimensions } = source;
  // The kernel reads whole tiles of 3 × 8 words, and eight values at a time.
  const [height, width] = [Math.ceil(words.length / 24) * 24, Math.ceil(dimensions / 8) * 8];
  const room = k && 2 * Math.ceil((k + Math.max(LEAST_SPARE, k / 4)) / 2);
  const { memory, at } = allocate({
    vectors: height * width * 4,
    panels: height * width * 2,
    lists: height * room * 8,
    sizes: height * 4,
    floors: height * 4,
    // The matrix's row, or else a tile for each block.
    row: height * 4,
  });
  const unit = new Float32Array(memory.buffer, at.vectors);
  const workspace = { module: compileKernel('matrix'), memory, at, count: words.length, dimensions, k, room };
  const { prepare } = openKernel(workspace);
  for (let word = 0; word < words.length; word++) {
    unit.set(rowOf(source, word), word * width);
    prepare(word);
  }
  return workspace;
}

export function openKernel({ module, memory, at, count, dimensions, k, room }: Workspace): Kernel {
  const kernel = new WebAssembly.Instance(module, { env: { memory } }).exports as Kernel;
  kernel.setUp(at.vectors, at.panels, at.lists, at.sizes, at.floors, count, dimensions, k, room);
  return kernel;
}
