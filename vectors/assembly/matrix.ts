// AssemblyScript: the inner loops of the cosine matrix.
//
// Every pair is first estimated in 16-bit integers, which multiply twice as fast as floats. The error
// of an estimate is bounded, so only a pair that might make a word's list is then worked out exactly.

/** Unit vectors as floats, each padded with zeros to `width` values, a multiple of eight. */
let vectors: usize;
let width: usize;
let count: usize;
/** The same as integers, in panels of eight words: two values of each word, then the next two, and so on. */
let panels: usize;
let pairs: usize;
/** For each word, its best `k` neighbours so far, best first: a score and an index each. */
let lists: usize;
let k: usize;
/** For each word, the least estimate that might still get on its list. */
let floors: usize;
let slack: i32;

/** Turns a value of a unit vector into a 16-bit integer. A dot product then fits in 31 bits. */
const SCALE: f32 = 32_000;

export function setUp(
  vectorsAt: usize,
  panelsAt: usize,
  listsAt: usize,
  floorsAt: usize,
  words: usize,
  dimensions: usize,
  most: usize,
): void {
  vectors = vectorsAt;
  panels = panelsAt;
  lists = listsAt;
  floors = floorsAt;
  count = words;
  width = (dimensions + 7) & ~7;
  pairs = (dimensions + 1) >> 1;
  k = most;
  // Rounding moves each value by a half at most, and a unit vector's values add up to √d at most.
  // The second term covers the product of two roundings, and the rounding of the floats themselves.
  slack = (SCALE * sqrt(dimensions as f32) + 128 * (dimensions as f32)) as i32;
}

/** Lays the vectors out in panels, and empties every list. */
export function prepare(): void {
  for (let word: usize = 0; word < count; word++) {
    for (let index: usize = 0; index < 2 * pairs; index++) {
      const value = nearest(load<f32>(vectors + (word * width + index) * 4) * SCALE) as i32;
      store<i16>(panelOf(word) + (index >> 1) * 32 + (index & 1) * 2, value);
    }
    for (let rank: usize = 0; rank < k; rank++) store<f32>(lists + (word * k + rank) * 8, -2);
    store<i32>(floors + word * 4, i32.MIN_VALUE);
  }
}

/** Offers every pair in a block of the upper triangle to the lists of both its words. */
export function scan(top: usize, bottom: usize, left: usize, right: usize): void {
  for (let row = top; row < bottom; row += 3) {
    for (let column = max(left, row & ~7); column < right; column += 8) {
      for (let hits = hitsInTile(row, column); hits !== 0; hits &= hits - 1) {
        const a = row + ((ctz(hits) as usize) >> 3);
        const b = column + ((ctz(hits) as usize) & 7);
        if (a >= b || b >= count) continue;
        const score = cosine(a, b);
        offer(a, b, score);
        offer(b, a, score);
      }
    }
  }
}

/** Writes one word's cosine with every word. */
export function fillRow(word: usize, out: usize): void {
  for (let other: usize = 0; other < count; other++) store<f32>(out + other * 4, cosine(word, other));
}

/**
 * Estimates three rows by eight columns, and gives a bit for each estimate that reaches either word's
 * floor. A fourth row would need more registers than x86 has, and so would an offset added to fixed pointers.
 */
function hitsInTile(row: usize, column: usize): i32 {
  let first = panelOf(row);
  let second = panelOf(row + 1);
  let third = panelOf(row + 2);
  let across = panelOf(column);
  let steps = pairs;
  const zero = i32x4.splat(0);
  // biome-ignore format: the six sums, laid out as they lie in the tile
  let a0 = zero, a1 = zero,
      b0 = zero, b1 = zero,
      c0 = zero, c1 = zero;
  do {
    const left = v128.load(across);
    const right = v128.load(across, 16);
    const a = v128.load32_splat(first);
    const b = v128.load32_splat(second);
    const c = v128.load32_splat(third);
    a0 = i32x4.add(a0, i32x4.dot_i16x8_s(a, left));
    a1 = i32x4.add(a1, i32x4.dot_i16x8_s(a, right));
    b0 = i32x4.add(b0, i32x4.dot_i16x8_s(b, left));
    b1 = i32x4.add(b1, i32x4.dot_i16x8_s(b, right));
    c0 = i32x4.add(c0, i32x4.dot_i16x8_s(c, left));
    c1 = i32x4.add(c1, i32x4.dot_i16x8_s(c, right));
    first += 32;
    second += 32;
    third += 32;
    across += 32;
  } while (--steps > 0);
  const upper = hitsInRow(a0, a1, row, column) | (hitsInRow(b0, b1, row + 1, column) << 8);
  return upper | (hitsInRow(c0, c1, row + 2, column) << 16);
}

function hitsInRow(left: v128, right: v128, row: usize, column: usize): i32 {
  const own = v128.load32_splat(floors + row * 4);
  const first = i32x4.gt_s(left, i32x4.min_s(own, v128.load(floors + column * 4)));
  const second = i32x4.gt_s(right, i32x4.min_s(own, v128.load(floors + column * 4, 16)));
  return i16x8.bitmask(i16x8.narrow_i32x4_s(first, second));
}

function panelOf(word: usize): usize {
  return panels + ((word & ~7) * pairs + (word & 7)) * 4;
}

function cosine(a: usize, b: usize): f32 {
  const x = vectors + a * width * 4;
  const y = vectors + b * width * 4;
  let even = f32x4.splat(0);
  let odd = even;
  for (let at: usize = 0; at < width * 4; at += 32) {
    even = f32x4.add(even, f32x4.mul(v128.load(x + at), v128.load(y + at)));
    odd = f32x4.add(odd, f32x4.mul(v128.load(x + at, 16), v128.load(y + at, 16)));
  }
  const sum = f32x4.add(even, odd);
  return (
    f32x4.extract_lane(sum, 0) +
    f32x4.extract_lane(sum, 1) +
    f32x4.extract_lane(sum, 2) +
    f32x4.extract_lane(sum, 3)
  );
}

/** Puts a neighbour in its place on a word's list. Ties go to the lower index, whatever the order of offers. */
function offer(word: usize, neighbour: usize, score: f32): void {
  const first = lists + word * k * 8;
  const last = first + (k - 1) * 8;
  if (!beats(score, neighbour, last)) return;
  let slot = last;
  for (; slot > first && beats(score, neighbour, slot - 8); slot -= 8) store<u64>(slot, load<u64>(slot - 8));
  store<f32>(slot, score);
  store<usize>(slot, neighbour, 4);
  store<i32>(floors + word * 4, ((load<f32>(last) * SCALE * SCALE) as i32) - slack);
}

function beats(score: f32, neighbour: usize, entry: usize): bool {
  const other = load<f32>(entry);
  return score > other || (score === other && neighbour < load<usize>(entry, 4));
}
