import { allocate, compileKernel } from '../built.ts';
import { dot, rowOf, type Vectors } from '../vectors.ts';

/** The functions of `assembly/matrix.ts`. */
export interface Kernel {
  setUp(
    vectors: number,
    panels: number,
    lists: number,
    floors: number,
    count: number,
    dimensions: number,
    k: number,
  ): void;
  prepare(): void;
  scan(top: number, bottom: number, left: number, right: number): void;
  fillRow(word: number, out: number): void;
}

/** The kernel's code and data. Any thread that is sent this can work on the same matrix. */
export interface Workspace {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  at: Record<'vectors' | 'panels' | 'lists' | 'floors' | 'row', number>;
  count: number;
  dimensions: number;
  k: number;
}

/** Copies vectors to the kernel's memory, each scaled to length 1, with room for `k` neighbours of each. */
export function createWorkspace(source: Vectors, k: number): Workspace {
  const { words, dimensions } = source;
  // The kernel reads whole tiles of 3 × 8 words, and eight values at a time.
  const [height, width] = [Math.ceil(words.length / 24) * 24, Math.ceil(dimensions / 8) * 8];
  const { memory, at } = allocate({
    vectors: height * width * 4,
    panels: height * width * 2,
    lists: height * k * 8,
    floors: height * 4,
    row: height * 4,
  });
  const unit = new Float32Array(memory.buffer, at.vectors);
  for (let word = 0; word < words.length; word++) {
    const row = rowOf(source, word);
    const scale = 1 / (Math.sqrt(dot(row, row)) || 1);
    for (let index = 0; index < dimensions; index++) unit[word * width + index] = row[index] * scale;
  }
  return { module: compileKernel('matrix'), memory, at, count: words.length, dimensions, k };
}

export function openKernel({ module, memory, at, count, dimensions, k }: Workspace): Kernel {
  const kernel = new WebAssembly.Instance(module, { env: { memory } }).exports as Kernel;
  kernel.setUp(at.vectors, at.panels, at.lists, at.floors, count, dimensions, k);
  return kernel;
}
