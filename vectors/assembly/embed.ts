// AssemblyScript: the inner loops of word2vec training. Every vector is `bytes` long, a multiple of 16.

let bytes: usize;
/** A vector's worth of room for the gradient. */
let gradient: usize;
/** The logistic function at SIGMOID_STEPS points from -SIGMOID_REACH to SIGMOID_REACH. */
let sigmoid: usize;

const SIGMOID_STEPS: f32 = 1000;
const SIGMOID_REACH: f32 = 6;

export function setUp(vectorBytes: usize, gradientAt: usize, sigmoidAt: usize): void {
  bytes = vectorBytes;
  gradient = gradientAt;
  sigmoid = sigmoidAt;
}

/**
 * One step of negative sampling. `targets` lists the addresses of `count` output vectors: first the
 * true word's, then the noise words'. Each is moved, and the move owed to `input` is left in `gradient`.
 */
export function learn(input: usize, targets: usize, count: usize, rate: f32): void {
  clear(gradient);
  for (let index: usize = 0; index < count; index++) {
    const output = load<usize>(targets + index * 4);
    const product = dot(input, output);
    // As in word2vec and gensim, a pair beyond the table teaches nothing.
    if (!(abs(product) < SIGMOID_REACH)) continue;
    const step = ((product + SIGMOID_REACH) * (SIGMOID_STEPS / SIGMOID_REACH / 2)) as usize;
    const label: f32 = index === 0 ? 1 : 0;
    const pull = f32x4.splat((label - load<f32>(sigmoid + step * 4)) * rate);
    for (let at: usize = 0; at < bytes; at += 16) {
      const before = v128.load(output + at);
      v128.store(gradient + at, f32x4.add(v128.load(gradient + at), f32x4.mul(pull, before)));
      v128.store(output + at, f32x4.add(before, f32x4.mul(pull, v128.load(input + at))));
    }
  }
}

/** `to` += `scale` × `from` */
export function add(to: usize, from: usize, scale: f32): void {
  const factor = f32x4.splat(scale);
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(to + at, f32x4.add(v128.load(to + at), f32x4.mul(factor, v128.load(from + at))));
  }
}

export function clear(vector: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) v128.store(vector + at, f32x4.splat(0));
}

function dot(a: usize, b: usize): f32 {
  let sum = f32x4.splat(0);
  for (let at: usize = 0; at < bytes; at += 16)
    sum = f32x4.add(sum, f32x4.mul(v128.load(a + at), v128.load(b + at)));
  const front = f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1);
  return front + f32x4.extract_lane(sum, 2) + f32x4.extract_lane(sum, 3);
}
