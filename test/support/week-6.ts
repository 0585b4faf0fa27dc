import { read } from './folders.ts';

/** A teacher's spelling list: a heading, and twenty numbered words. */
export const WEEK_6 = read(import.meta.dirname, '../reader/lists/week-6.txt');

export const WEEK_6_WORDS = WEEK_6.match(/(?<=\d\. )\w+/g) as string[];
