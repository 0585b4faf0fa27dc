import { bare, isCapitalised, isMarked, termsOf, toTerm } from '../entry.ts';
import { shareOf } from '../found.ts';
import { isDay, isHeading, speaksOfList } from '../heading.ts';

export interface Line {
  text: string;
  /** Whether it is the first, or has a blank line above it. */
  startsBlock: boolean;
}

export type Role = 'entry' | 'heading' | 'a sentence' | 'a definition';

/** A line that says something about the list, or about the word above it. */
const REMARK =
  /^(name|date|class|teacher|test|due|note|rule|focus|topic|example|definition|meaning|sentence|synonyms?|antonyms?)\s*:/i;

/** So many words, each with a longer line below, are no accident. */
const FEWEST_CARDS = 4;

/** What each line is. Most cannot be told alone: "Animals" is a heading only above lower-case or numbered words. */
export function rolesOf(lines: Line[]): Role[] {
  const body = lines.map(({ text }) => text).filter((text) => !isHeading(text) && !isSentence(text));
  const isLowerCase = shareOf(body, isCapitalised) < 0.5 || (body.length === 2 && !isCapitalised(body[1]));
  const hasMarkers = shareOf(body, isMarked) >= 0.5;
  const isGlossary = shareOf(body, (text) => text.includes(':') && !REMARK.test(text)) > 0.5;
  const definitions = definitionsAmong(body);

  const standsOut = ({ text }: Line): boolean =>
    isCapitalised(text) && (hasMarkers ? !isMarked(text) : isLowerCase) && toTerm(bare(text)) !== undefined;
  const opensSection = (line: Line, at: number): boolean =>
    standsOut(line) &&
    (line.startsBlock || isDay(line.text)) &&
    at + 1 < lines.length &&
    !standsOut(lines[at + 1]);
  const firstWord = lines.findIndex(
    (line) => !standsOut(line) && !isHeading(line.text) && !isSentence(line.text),
  );
  const hasSections =
    firstWord > 0 &&
    opensSection(lines[firstWord - 1], firstWord - 1) &&
    lines.filter(opensSection).length > 1;

  return lines.map((line, at) => {
    const { text, startsBlock } = line;
    const next: Line | undefined = lines[at + 1];
    if (isHeading(text) || (REMARK.test(text) && !isGlossary)) return 'heading';
    if (isSentence(text)) return 'a sentence';
    if (definitions.has(text)) return 'a definition';
    if (at === 0 && /^(Spellings|Vocabulary)$/i.test(text) && isCapitalised(text)) return 'heading';
    if (at === 0 && !isMarked(text) && hasMarkers && next && isMarked(next.text)) return 'heading';
    if (!standsOut(line)) return at === 0 && isTitle(line, next) ? 'heading' : 'entry';
    if (hasMarkers) return text.includes(' ') || (next && isMarked(next.text)) ? 'heading' : 'entry';
    // "Farm animals" is a heading wherever it stands, and "New York" only at the top of a block.
    if (bare(text).includes(' ')) return startsBlock || / \p{Ll}/u.test(text) ? 'heading' : 'entry';
    const isFirst = at === 0 && (speaksOfList(text) || next?.startsBlock);
    return isFirst || (hasSections && opensSection(line, at)) ? 'heading' : 'entry';
  });
}

/** Above words that have capitals too, or that have notes, a title shows by a gap or by being bare. */
function isTitle({ text }: Line, next?: Line): boolean {
  if (!next || !isCapitalised(text) || isMarked(text) || !text.includes(' ')) return false;
  return (
    termsOf(text).length === 0 ||
    (toTerm(text) !== undefined && (next.startsBlock || !toTerm(bare(next.text))))
  );
}

/** "However, it is…" and "Dear parents," start as an entry with a note does. */
function isSentence(line: string): boolean {
  const text = bare(line);
  if (/^\p{Lu}\p{L}*( \p{L}+)+,( \p{L}+ |$)/u.test(text) && !isMarked(line)) return true;
  const isSpoken = /^\p{Lu}[^:(–—=]*\s.*[.!?]$/u.test(text) && !/^\S+( \S+)?(:|\s?[(–—=]|\s-\s)/.test(text);
  return isSpoken && (termsOf(text).length === 0 || /^[^.]*,.*\p{L} \p{L}+ \p{L}/u.test(text));
}

/** Flashcards that were copied from a page have a line for the word and a line for its meaning. */
function definitionsAmong(lines: string[]): Set<string> {
  const [fronts, backs] = [0, 1].map((side) => lines.filter((_, at) => at % 2 === side));
  const isLong = (text: string): boolean => bare(text).split(' ').length > 2;
  const areCards =
    backs.length >= FEWEST_CARDS && shareOf(backs, isLong) >= 0.8 && shareOf(fronts, isLong) <= 0.1;
  return new Set(areCards ? backs : []);
}
