const [MINUS, POINT, ZERO] = Buffer.from('-.0');

/** A whole number of up to this many digits, and a power of ten up to this one, are exact in a double. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** Spaces, tabs and carriage returns are all at or below this. */
const SPACE = 0x20;

/**
 * Reads the numbers in `bytes` from `start` to `end` into `out`, and says how many there were. It
 * works on the bytes, since making a string of each number would take most of a file's reading time.
 * What is not a number is read as NaN.
 */
export function readNumbers(
  bytes: Buffer,
  start: number,
  end: number,
  delimiter: number,
  out: Float32Array,
): number {
  let count = 0;
  for (let at = start; at < end; at++) {
    if (bytes[at] <= SPACE || bytes[at] === delimiter) continue;
    const first = at;
    const sign = bytes[at] === MINUS ? -1 : 1;
    let [whole, digits, point, isPlain] = [0, 0, -1, true];
    for (at += sign < 0 ? 1 : 0; at < end && bytes[at] > SPACE && bytes[at] !== delimiter; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) {
        whole = whole * 10 + digit;
        digits++;
      } else if (bytes[at] === POINT && point < 0) point = digits;
      else isPlain = false;
    }
    // One exact number divided by another rounds just as a full parser does.
    out[count++] =
      isPlain && digits > 0 && digits <= EXACT_DIGITS
        ? (sign * whole) / POWERS_OF_TEN[point < 0 ? 0 : digits - point]
        : parseUnusual(bytes.toString('latin1', first, at));
  }
  return count;
}

/** Exponents, long fractions, and a spreadsheet's quotation marks and decimal commas. */
function parseUnusual(text: string): number {
  const bare = text.replace(/^"(.+)"$/, '$1').replace(',', '.');
  return /^[-+.\de]+$/i.test(bare) ? Number(bare) : Number.NaN;
}
