// AssemblyScript: the inner loops of the cosine matrix.
//
// Every pair is first estimated in 16-bit integers, which multiply twice as fast as floats. The error
// of an estimate is bounded, so only the pairs that are left on a word's shortlist are worked out exactly.

import { floors, offer, setUpLists } from './shortlists';
import { cosine, layOut, PANEL_STEP, pairs, panelOf, SCALE, setUpVectors, slack } from './unit-vectors';

export { finish } from './shortlists';

let count: usize;

export function setUp(
  vectorsAt: usize,
  panelsAt: usize,
  listsAt: usize,
  sizesAt: usize,
  floorsAt: usize,
  words: usize,
  dimensions: usize,
  k: usize,
  room: usize,
): void {
  count = words;
  setUpVectors(vectorsAt, panelsAt, dimensions);
  setUpLists(listsAt, sizesAt, floorsAt, k, room);
}

/** A word at a time, since a function gets its optimised code only at its next call. */
export function prepare(word: usize): void {
  layOut(word);
  store<i32>(floors + word * 4, -((SCALE * SCALE) as i32) - 2 * slack);
}

/**
 * Offers every pair in a block of the upper triangle to the lists of both its words. `tile` is room for 24
 * estimates. A panel of columns meets every row before the next is read, so it stays in the nearest cache.
 */
export function scan(top: usize, bottom: usize, left: usize, right: usize, tile: usize): void {
  for (let column = left; column < right; column += 8) {
    for (let row = top; row < min(bottom, column + 8); row += 3) {
      for (let hits = hitsInTile(row, column, tile); hits !== 0; hits &= hits - 1) {
        const hit = ctz(hits) as usize;
        const a = row + (hit >> 3);
        const b = column + (hit & 7);
        if (a >= b || b >= count) continue;
        const estimate = load<i32>(tile + hit * 4);
        inline.always(offer(a, b, estimate));
        inline.always(offer(b, a, estimate));
      }
    }
  }
}

/** Writes one word's cosine with every word. */
export function fillRow(word: usize, out: usize): void {
  for (let other: usize = 0; other < count; other++) store<f32>(out + other * 4, cosine(word, other));
}

/**
 * Estimates three rows by eight columns, and gives a bit for each estimate that beats either word's
 * floor. A fourth row would need more registers than x86 has.
 */
function hitsInTile(row: usize, column: usize, tile: usize): i32 {
  let down = panelOf(row);
  let across = panelOf(column);
  const end = down + pairs * PANEL_STEP;
  const zero = i32x4.splat(0);
  // biome-ignore format: the six sums, laid out as they lie in the tile
  let a0 = zero, a1 = zero,
      b0 = zero, b1 = zero,
      c0 = zero, c1 = zero;
  do {
    const left = v128.load(across);
    const right = v128.load(across, 16);
    const a = v128.load32_splat(down);
    const b = v128.load32_splat(down, 4);
    const c = v128.load32_splat(down, 8);
    a0 = i32x4.add(a0, i32x4.dot_i16x8_s(a, left));
    a1 = i32x4.add(a1, i32x4.dot_i16x8_s(a, right));
    b0 = i32x4.add(b0, i32x4.dot_i16x8_s(b, left));
    b1 = i32x4.add(b1, i32x4.dot_i16x8_s(b, right));
    c0 = i32x4.add(c0, i32x4.dot_i16x8_s(c, left));
    c1 = i32x4.add(c1, i32x4.dot_i16x8_s(c, right));
    down += PANEL_STEP;
    across += PANEL_STEP;
  } while (down !== end);
  const upper = hitsInRow(a0, a1, row, column, tile) | (hitsInRow(b0, b1, row + 1, column, tile + 32) << 8);
  return upper | (hitsInRow(c0, c1, row + 2, column, tile + 64) << 16);
}

function hitsInRow(left: v128, right: v128, row: usize, column: usize, out: usize): i32 {
  v128.store(out, left);
  v128.store(out, right, 16);
  const own = v128.load32_splat(floors + row * 4);
  const first = i32x4.gt_s(left, i32x4.min_s(own, v128.load(floors + column * 4)));
  const second = i32x4.gt_s(right, i32x4.min_s(own, v128.load(floors + column * 4, 16)));
  return i16x8.bitmask(i16x8.narrow_i32x4_s(first, second));
}
