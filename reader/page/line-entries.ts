import { headword, isGrammarNote, toWord } from '../entry.ts';
import type { Line } from './lines.ts';

/** Items in a line make a list if this share of them are single words. Prose has commas too. */
const LIST_SHARE = 0.7;

/** With fewer items than this, every one must be a word. */
const LONG_LIST = 5;

/** The entries in one line of a page: a run of words apart by commas or tags, or one word and its notes. */
export function entriesIn(line: Line): string[] {
  const text = line.pieces.join('').trim();
  // In a list item, what follows a colon or a dash explains the word. Elsewhere a colon ends a heading.
  const isItem = ['li', 'dt'].includes(line.block.name);
  const run = isItem ? text : text.replace(/^[^,:]{1,40}:|^\p{Lu}\s*[-–—\s](?=.*,)/u, '');
  const items = splitItems(run);
  const isExplained = isItem && /^[^,]*(:|\s[-–—]\s)/.test(text);
  if (!isExplained && isList(items)) return items;

  const pieces = line.pieces.map((piece) => piece.trim()).filter((piece) => /\p{L}/u.test(piece));
  if (pieces.length >= LONG_LIST && isList(pieces)) return pieces;
  return [leadingWord(line, pieces) ?? text];
}

/** Splits at commas and the like, but not inside brackets: "little (less, least)" is one item. */
function splitItems(text: string): string[] {
  return text
    .replace(/\([^()]*\)/g, '')
    .split(/[,;•·|]/)
    .map((item) => item.trim().replace(/\s?\.$/, ''))
    .filter(Boolean);
}

function isList(items: string[]): boolean {
  const words = items.filter((item) => toWord(item) && !isGrammarNote(item)).length;
  if (items.length >= LONG_LIST) return words >= LIST_SHARE * items.length;
  return items.length > 1 && words === items.length;
}

/** A word set apart from its notes by a tag alone: `<b>abandon</b> to leave for good`. */
function leadingWord({ block }: Line, pieces: string[]): string | undefined {
  const tagged = block.children.some(
    (child) => 'children' in child && textStartsWith(child.children, pieces[0]),
  );
  return pieces.length > 1 && tagged && headword(pieces[0]) ? pieces[0] : undefined;
}

function textStartsWith(nodes: Line['block']['children'], text: string): boolean {
  const [first] = nodes;
  if (!first) return false;
  return 'children' in first
    ? textStartsWith(first.children, text)
    : 'data' in first && first.data.trim() === text;
}
