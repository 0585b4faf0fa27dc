const MEGABYTE = 2 ** 20;

/** The longest lists that learners work through, of the commonest words of English, have this many. */
export const MOST_WORDS = 5000;

/** Of a paste or a file. That many words with a definition each are a quarter of this. */
export const MOST_BYTES = 2 * MEGABYTE;

/** What a workbook or a Word file may unpack to. Reading takes many times as much memory. */
export const MOST_UNPACKED_BYTES = 8 * MEGABYTE;

/** A list a week for each of five classes, for a school year. */
export const MOST_LISTS = 200;
