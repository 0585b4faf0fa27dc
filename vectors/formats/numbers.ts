import { toNumber, unquote } from './cells.ts';

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** A whole number of up to this many digits, and a power of ten up to this one, are exact in a double. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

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
    let byte = bytes[at];
    if (byte <= SPACE || byte === delimiter) continue;
    const first = at;
    // Arithmetic and not a branch, since signs fall at random.
    const minus = +(byte === MINUS);
    let whole = 0;
    let point = -1;
    for (at += minus; at < end; at++) {
      byte = bytes[at];
      if ((byte - ZERO) >>> 0 < 10) whole = whole * 10 + (byte - ZERO);
      else if (byte === POINT && point < 0) point = at;
      else break;
    }
    const digits = at - first - minus - (point < 0 ? 0 : 1);
    if ((at === end || byte <= SPACE || byte === delimiter) && digits > 0 && digits <= EXACT_DIGITS) {
      // One exact number divided by another rounds just as a full parser does.
      out[count++] = ((1 - 2 * minus) * whole) / POWERS_OF_TEN[point < 0 ? 0 : at - point - 1];
      continue;
    }
    while (at < end && bytes[at] > SPACE && bytes[at] !== delimiter) at++;
    out[count++] = parseUnusual(bytes, first, at);
  }
  return count;
}

/** Exponents and long fractions; then, more slowly, a spreadsheet's quotation marks and decimal commas. */
function parseUnusual(bytes: Buffer, start: number, end: number): number {
  const text = bytes.toString('latin1', start, end);
  return /^[-+.\de]+$/i.test(text) ? Number(text) : toNumber(unquote(bytes.toString('utf8', start, end)));
}
