import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** A file that exists only after the build, whether this runs from source or from `dist/`. */
export function builtPath(path: string): string {
  return createRequire(import.meta.url).resolve(`#built/${path}`);
}

const WASM_PAGE_BYTES = 65_536;

/** Pointers are 32 bits, and half of that range is all that every platform grants. */
const MOST_WASM_PAGES = 32_768;

export function compileKernel(name: 'matrix' | 'embed'): WebAssembly.Module {
  return new WebAssembly.Module(readFileSync(builtPath(`vectors/assembly/${name}.wasm`)));
}

/** Zeroed memory for a kernel, with an area of each size. Returns it with where each area starts. */
export function allocate<Area extends string>(
  bytes: Record<Area, number>,
): { memory: WebAssembly.Memory; at: Record<Area, number> } {
  const at = { ...bytes };
  let end = 64;
  for (const area of Object.keys(bytes) as Area[]) {
    at[area] = end;
    // Whole cache lines, so that threads never share one between areas.
    end += Math.ceil(bytes[area] / 64) * 64;
  }
  const pages = Math.ceil(end / WASM_PAGE_BYTES);
  if (pages > MOST_WASM_PAGES) {
    throw new Error(
      `This needs ${(end / 2 ** 30).toFixed(1)} GB at once, and the limit is 2. Use fewer words.`,
    );
  }
  return { memory: new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true }), at };
}
