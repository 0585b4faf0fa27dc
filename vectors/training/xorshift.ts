/** Repeatable numbers in [0, 1). Training draws hundreds of millions, so this is the cheapest that will do. */
export function xorshift(seed: number): () => number {
  const state = Int32Array.of(Math.imul(seed + 1, 0x9e3779b1) || 1);
  return () => {
    state[0] ^= state[0] << 13;
    state[0] ^= state[0] >>> 17;
    state[0] ^= state[0] << 5;
    return (state[0] >>> 0) / 2 ** 32;
  };
}
