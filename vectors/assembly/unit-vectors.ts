// AssemblyScript: the vectors, as floats for exact cosines and as 16-bit integers for estimates.

/** As floats, each padded with zeros to `width` values, a multiple of eight. */
let vectors: usize;
let width: usize;
/** As integers, in panels of 24 words: two values of each word, then the next two, and so on. */
let panels: usize;
export let pairs: usize;
/** The most by which an estimate can be wrong. */
export let slack: i32;

/** Turns a value of a unit vector into a 16-bit integer. A dot product then fits in 31 bits. */
export const SCALE: f32 = 32_000;

/** Bytes from one pair of a word's values to the next. */
export const PANEL_STEP: usize = 24 * 4;

export function setUpVectors(vectorsAt: usize, panelsAt: usize, dimensions: usize): void {
  vectors = vectorsAt;
  panels = panelsAt;
  width = (dimensions + 7) & ~7;
  pairs = (dimensions + 1) >> 1;
  // Rounding moves each value by a half at most, and a unit vector's values add up to √d at most.
  // The second term covers the product of two roundings, and the rounding of the floats themselves.
  slack = (SCALE * sqrt(dimensions as f32) + 128 * (dimensions as f32)) as i32;
}

/** Scales a word's vector to length 1, and lays it out in its panel. */
export function layOut(word: usize): void {
  const first = vectors + word * width * 4;
  let squares: f64 = 0;
  for (let at = first; at < first + pairs * 8; at += 4) squares += (load<f32>(at) as f64) * load<f32>(at);
  const scale = f64x2.splat(squares > 0 ? 1 / sqrt(squares) : 1);
  for (let at = first, place = panelOf(word); at < first + pairs * 8; at += 8, place += PANEL_STEP) {
    const two = f32x4.demote_f64x2_zero(f64x2.mul(f64x2.promote_low_f32x4(v128.load64_zero(at)), scale));
    const whole = i32x4.trunc_sat_f32x4_s(f32x4.nearest(f32x4.mul(two, f32x4.splat(SCALE))));
    v128.store64_lane(at, two, 0);
    v128.store32_lane(place, i16x8.narrow_i32x4_s(whole, whole), 0);
  }
}

export function panelOf(word: usize): usize {
  return panels + (word / 24) * pairs * PANEL_STEP + (word % 24) * 4;
}

export function cosine(a: usize, b: usize): f32 {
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
