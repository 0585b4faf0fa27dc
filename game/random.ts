/** Gives the next number in [0, 1). */
export type Random = () => number;

/** A repeatable stream: a small fast counting generator (sfc32) whose state is stirred from the seed. */
export function seededRandom(seed: string): Random {
  let [a, b, c, counter] = [0x9e3779b9, 0x243f6a88, 0xb7e15162, 1];
  const next = (): number => {
    const sum = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + sum) | 0;
    return (sum >>> 0) / 2 ** 32;
  };
  // The padding runs the generator on, so that seeds one character apart share nothing.
  for (const character of `${seed}${' '.repeat(16)}`) {
    a ^= character.codePointAt(0) ?? 0;
    next();
  }
  return next;
}

/** Yields the items in random order, shuffling only as far as the caller reads. */
export function* inRandomOrder<T>(items: readonly T[], random: Random): Generator<T> {
  const rest = [...items];
  while (rest.length > 0) {
    const index = Math.floor(random() * rest.length);
    yield rest[index];
    rest[index] = rest[rest.length - 1];
    rest.pop();
  }
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  return [...inRandomOrder(items, random)];
}

/** Yields the items that have any weight, each next with a chance in proportion to it. */
export function* inWeightedOrder<T>(
  items: readonly T[],
  weightOf: (item: T, index: number) => number,
  random: Random,
): Generator<T> {
  const [weights, rest]: [number[], T[]] = [[], []];
  let total = 0;
  for (let index = 0; index < items.length; index++) {
    const weight = weightOf(items[index], index);
    if (weight <= 0) continue;
    weights.push(weight);
    rest.push(items[index]);
    total += weight;
  }
  for (let last = rest.length - 1; last >= 0; last--) {
    let picked = 0;
    for (let point = random() * total - weights[0]; point >= 0 && picked < last; point -= weights[picked])
      picked++;
    yield rest[picked];
    total -= weights[picked];
    [weights[picked], rest[picked]] = [weights[last], rest[last]];
  }
}

/** Makes a function that picks one item, with a chance in proportion to its weight. */
export function weightedDraw<T>(
  items: readonly T[],
  weight: (item: T) => number,
): (random: Random) => T | undefined {
  let total = 0;
  const ends = Float64Array.from(items, (item) => {
    total += weight(item);
    return total;
  });
  return (random) => {
    const point = random() * total;
    let [low, high] = [0, items.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle] <= point) low = middle + 1;
      else high = middle;
    }
    return items[low];
  };
}
