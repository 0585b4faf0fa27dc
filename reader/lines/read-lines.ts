import { bare, isCapitalised } from '../entry.ts';
import { areFamilies, type Family, familyNote } from '../families.ts';
import { type Found, headings, joined, quoted, type ReadOptions, shareOf, skipping } from '../found.ts';
import { isHeading } from '../heading.ts';
import { SURE_NAMES } from '../table/header.ts';
import { areSpaced, itemsIn } from './items.ts';
import { withinMargins } from './margins.ts';
import { type Line, rolesOf } from './roles.ts';

/** The gap before the number of a further entry in a line: "1. ant    11. bee". */
const NEXT_NUMBER = /(?<=\S)\s+(?=\d+[.)]\s*\p{L})/u;

/** Finds the entries in lines of text, as people type them. */
export function readLines(typed: string[], options: ReadOptions): Found {
  const families = indentedFamilies(typed);
  const lines = toLines(families ? families.map(([head]) => head) : typed);
  const texts = lines.map(({ text }) => text);

  const headerAt = texts.findIndex((text) => !isHeading(text) && !/^\p{Lu}.* /u.test(text));
  if (headerAt >= 0 && isHeader(texts[headerAt], options)) {
    const body = texts.slice(headerAt + 1);
    return joined([
      headings(texts.slice(0, headerAt)),
      {
        notes: [`Took "${texts[headerAt]}" for the heading of the list. To keep it as a word, move it down.`],
      },
      { entries: body.filter((text) => !isHeading(text)), skipped: headings(body.filter(isHeading)).skipped },
    ]);
  }

  const [start, end] = withinMargins(texts);
  return joined([
    skipping(texts.slice(0, start), 'outside the list'),
    readBody(lines.slice(start, end)),
    skipping(texts.slice(end), 'outside the list'),
    { notes: familyNote(families ?? []) },
  ]);
}

/** Whether a line holds entries that are numbered in columns. */
export function isNumberedAcross(line: string): boolean {
  return /^\s*\d+[.)]\s*\p{L}/u.test(line) && NEXT_NUMBER.test(line);
}

function readBody(lines: Line[]): Found {
  const roles = rolesOf(lines);
  const found = joined([]);
  const plain = lines
    .filter(({ text }, at) => roles[at] === 'entry' && !itemsIn(text))
    .map(({ text }) => bare(text));
  const isSpaced = areSpaced(plain);
  const labels: string[] = [];
  lines.forEach(({ text }, at) => {
    const role = roles[at];
    const run =
      role === 'a definition' || /^(#|(syn|ant)onyms|example)/i.test(text) ? undefined : itemsIn(text);
    if (run?.label) labels.push(run.label);
    if (run) for (const item of run.items) found.entries.push(item);
    else if (role === 'entry' && isSpaced)
      for (const item of withoutRank(text).split(/\s+/)) found.entries.push(item);
    else if (role === 'entry') found.entries.push(text);
    else if (role !== 'heading') found.skipped.push({ text, reason: role });
    else {
      const heading = headings([text]);
      found.skipped.push(...(heading.skipped ?? []));
      if (found.entries.length === 0) found.title ??= heading.title;
    }
  });
  if (labels.length > 0) {
    found.notes.push(
      `Took ${quoted(labels)} for headings, and read the words after them. To read such a word itself, put it on a line of its own.`,
    );
  }
  if (isSpaced)
    found.notes.push('Split the lines at their spaces. To keep each line whole, head the list "Word".');
  return { ...found, entries: inNumberedOrder(found.entries) };
}

/** A lower-case "word" above a list that Kipper gave back for correcting is one of its words. */
function isHeader(text: string, { phrases, source }: ReadOptions): boolean {
  return SURE_NAMES.test(text) && (isCapitalised(text) || !phrases || /\.([ct]sv|xlsx)$/i.test(source));
}

function toLines(typed: string[]): Line[] {
  const texts = typed
    .flatMap((line) => (isNumberedAcross(line) ? line.split(NEXT_NUMBER) : line))
    .map((line) => line.trim());
  const lines = texts.flatMap((text, at) => (text ? { text, startsBlock: !texts[at - 1] } : []));
  const isDoubleSpaced = lines.length > 2 && shareOf(lines, ({ startsBlock }) => startsBlock) > 0.8;
  return isDoubleSpaced ? lines.map(({ text }, at) => ({ text, startsBlock: at === 0 })) : lines;
}

/** Headwords with their forms indented below them, if the lines are that. */
function indentedFamilies(lines: string[]): Family[] | undefined {
  if (!lines.some((line) => /^\s+\S/.test(line))) return undefined;
  const families: Family[] = [];
  for (const line of lines.filter((text) => text.trim())) {
    if (/^\s/.test(line) && families.length > 0) families[families.length - 1][1].push(bare(line));
    else families.push([line, []]);
  }
  return areFamilies(families) ? families : undefined;
}

function withoutRank(text: string): string {
  return text.replace(/^\P{L}+\s/u, '');
}

/** Columns are numbered down and read across. */
function inNumberedOrder(entries: string[]): string[] {
  const rankOf = (entry: string): number => Number.parseInt(entry, 10);
  const isNumbered =
    entries.every((entry) => /^\d/.test(entry)) && new Set(entries.map(rankOf)).size === entries.length;
  return isNumbered ? entries.toSorted((a, b) => rankOf(a) - rankOf(b)) : entries;
}
