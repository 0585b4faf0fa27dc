import { bare, isCapitalised, isGrammarNote, termsOf, toTerm, toWord } from '../entry.ts';
import { shareOf } from '../found.ts';
import { isDay, isLabel } from '../heading.ts';

/** Items in a line make a list if this share of them are single words. Prose has commas too. */
const LIST_SHARE = 0.7;

/** With fewer items than this, every one must be a word. */
export const LONG_LIST = 5;

/** The words that hold phrases and sentences together, and that a list of words has few of. */
const GLUE = new Set(
  'a an the of to in on at up out off for with and or is are was be it you your my these this that as by from'.split(
    ' ',
  ),
);

/** Splits at commas and the like, but not inside brackets: "little (less, least)" is one item. */
export function splitItems(text: string): string[] {
  return text
    .replace(/ \((?![-–])[^()]*\)/g, '')
    .split(/[,;•·|](?! ?[-–]\p{L})/u)
    .map((item) => item.trim().replace(/\s?\.$/, ''))
    .filter(Boolean);
}

export function isList(items: string[]): boolean {
  const isWord = (item: string): boolean =>
    (toWord(item) !== undefined && !isGrammarNote(item)) || termsOf(item).length > 1;
  return items.length > 1 && shareOf(items, isWord) >= (items.length >= LONG_LIST ? LIST_SHARE : 1);
}

/** The words of a line that has several, apart by commas and perhaps after a label: "Monday: cat, dog". */
export function itemsIn(line: string): { label?: string; items: string[] } | undefined {
  const [, label, separator, rest] = /^([^,;:]{1,60}?)(:|\s[-–—]\s)\s*(.+)$/.exec(line) ?? [];
  if (label === undefined) {
    const items = /[,;•·|]/.test(line) ? splitItems(line) : [];
    return isTypedList(items.map(bare)) ? { items } : undefined;
  }
  const name = bare(label);
  const isSure = isLabel(name) || isDay(name) || /^(spelling|word)s$/i.test(name);
  const items =
    isSure && areSpaced([rest]) ? rest.split(/\s+/) : splitItems(rest.replace(/,? and (?=\S+$)/, ', '));
  // "brave: bold, daring" explains a word, and "Animals: cat, dog, hen" heads some.
  const isLikely = separator === ':' && items.length > 2 && isCapitalised(name);
  return (isSure || isLikely) && isTypedList(items) ? { label: name, items } : undefined;
}

/** Whether lines are words apart by spaces, and not phrases or prose. */
export function areSpaced(lines: string[]): boolean {
  const tokens = lines.flatMap((line) => line.toLowerCase().split(/\s+/));
  const perLine = tokens.length / lines.length;
  if (
    !(perLine > 2.5) ||
    shareOf(tokens, (token) => termsOf(token).length > 0 && !/[,:;]/.test(token)) < 0.95
  )
    return false;
  if (lines.some((line) => /[.!?]$/.test(line))) return false;
  // A list of first words to read is nearly all glue, but unlike prose it repeats none.
  const isLong =
    perLine >= 8 && new Set(tokens).size === tokens.length && shareOf(tokens, (token) => GLUE.has(token)) > 0;
  return shareOf(tokens, (token) => GLUE.has(token)) < 0.1 || (isLong && !lines.some(isCapitalised));
}

/** People's own lists have short phrases among their words. */
function isTypedList(items: string[]): boolean {
  const isBrief = (item: string): boolean =>
    (toTerm(item)?.split(' ').length ?? 3) <= 2 && !isGrammarNote(item);
  return isList(items) || (items.length > 2 && items.every(isBrief) && shareOf(items, toWord) >= 0.5);
}
