const MEGABYTE = 2 ** 20;

/** A whole course's vocabulary. Finding groups for this many takes a good part of the time that a proxy waits. */
export const MOST_WORDS = 5000;

/** Of a paste or a file. That many words with a definition each are a quarter of this. */
export const MOST_BYTES = 2 * MEGABYTE;

/** What a workbook or a Word file may unpack to. Reading takes many times as much memory. */
export const MOST_UNPACKED_BYTES = 4 * MEGABYTE;

/** A list a week for each of five classes, for a school year. */
export const MOST_LISTS = 200;
