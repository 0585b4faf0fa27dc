const SIGN = 0x8000;
const INFINITY = 0x7c00;

export function fromFloat16(bits: number): number {
  const sign = bits & SIGN ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  if (exponent === 0x1f) return fraction ? Number.NaN : sign * Number.POSITIVE_INFINITY;
  return exponent === 0 ? sign * fraction * 2 ** -24 : (sign * (1024 + fraction) * (1 << exponent)) / 2 ** 25;
}

/** Rounds to the nearest half-precision value, ties to even, as NumPy does. */
export function toFloat16(value: number): number {
  const size = Math.abs(value);
  const exponent = Math.max(-14, Math.floor(Math.log2(size)));
  const steps = size / 2 ** (exponent - 10);
  const rounded = steps % 1 === 0.5 ? 2 * Math.round(steps / 2) : Math.round(steps);
  return (value < 0 ? SIGN : 0) | Math.min(INFINITY, (exponent + 14) * 1024 + rounded);
}
