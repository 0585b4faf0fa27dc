import { headword, isGrammarNote } from '../entry.ts';
import { isList, LONG_LIST, splitItems } from '../lines/items.ts';
import type { Line } from './lines.ts';

/** The entries in one line of a page: a run of words apart by commas or tags, or one word and its notes. */
export function entriesIn(line: Line): string[] {
  const text = line.pieces.join('').trim();
  if (line.pieces.length === 1 && !/[,;•·|]/.test(text)) return [text];
  // In a list item, what follows a colon or a dash explains the word. Elsewhere a colon ends a heading.
  const isItem = ['li', 'dt'].includes(line.block.name);
  const run = isItem ? text : text.replace(/^[^,:]{1,40}:|^\p{Lu}\s*[-–—\s](?=.*,)/u, '');
  const items = splitItems(run);
  const isExplained = isItem && /^[^,]*(:|\s[-–—]\s)/.test(text);
  if (!isExplained && isList(items)) return items;

  const pieces = line.pieces.map((piece) => piece.trim()).filter((piece) => /\p{L}/u.test(piece));
  if (pieces.length >= LONG_LIST && isList(pieces)) return pieces;
  return [textWithNote(line)];
}

/** A line's text, with a dash after a word that only a tag sets apart from its note: `<b>abandon</b> to leave`. */
export function textWithNote({ pieces, startsTagged }: Line): string {
  const at = pieces.findIndex((piece) => /\p{L}/u.test(piece));
  const [head, rest] = [pieces[at]?.trim() ?? '', pieces.slice(at + 1).join('')];
  // Lower-case letters straight after the tag are more of the word, as in `<u>kn</u>ife`.
  const isApart =
    /^(\s+[\p{L}\d]|\p{Lu})/u.test(rest) ||
    (/\s$/.test(pieces[at]) && /^\p{L}/u.test(rest)) ||
    isGrammarNote(pieces[at + 1] ?? '');
  return startsTagged && isApart && headword(head) ? `${head} – ${rest.trim()}` : pieces.join('').trim();
}
