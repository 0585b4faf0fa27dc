/** What a user may say about where the words are. */
export interface Hints {
  /** CSS for the elements of a page that hold the words. */
  selector?: string;
  /** The name or number of the column that holds them. */
  column?: string;
  /** Also keeps phrases, and words with a hyphen or an apostrophe. */
  phrases?: boolean;
}

export interface ReadOptions extends Hints {
  /** The file's name or address: for messages, and a hint of the format. */
  source: string;
  contentType?: string;
  /** The most that a workbook, a Word file or YAML with aliases may unpack to. */
  unpackedBytes?: number;
}

export interface Skip {
  text: string;
  reason: string;
}

/** What a format finds: entries as they were typed, and an account of all else. */
export interface Found {
  entries: string[];
  skipped: Skip[];
  /** What was chosen where the list was ambiguous, and how to choose otherwise. */
  notes: string[];
  /** The list's heading: "Week 6 spellings". */
  title?: string;
}

/** The most of a user's text that a note quotes. */
const LONGEST_QUOTE = 40;
const MOST_QUOTED = 5;
const LONGEST_TITLE = 80;

/** Several findings as one, in order. The first title stands. */
export function joined(parts: Partial<Found>[]): Found {
  return {
    entries: parts.flatMap(({ entries }) => entries ?? []),
    skipped: parts.flatMap(({ skipped }) => skipped ?? []),
    notes: [...new Set(parts.flatMap(({ notes }) => notes ?? []))],
    title: parts.find(({ title }) => title)?.title,
  };
}

export function skipping(texts: string[], reason: string): Partial<Found> {
  return { skipped: texts.map((text) => ({ text, reason })) };
}

/** Skips headings, and offers the first as the title. */
export function headings(texts: string[]): Partial<Found> {
  const plain = texts.map((text) => text.replace(/^#+\s*|:$/g, '').trim()).filter(Boolean);
  const title = plain.find((text) => text.length <= LONGEST_TITLE && /^(?!.*_).*\p{L}/u.test(text));
  return { ...skipping(plain, 'a heading'), title };
}

/** The first few texts, for a note. */
export function quoted(texts: string[]): string {
  const shown = texts
    .slice(0, MOST_QUOTED)
    .map((text) => `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`);
  const rest = texts.length - shown.length;
  return shown.join(', ') + (rest > 0 ? ` and ${rest.toLocaleString('en')} more` : '');
}

/** The share of items that pass a test; 0 of none. */
export function shareOf<T>(items: T[], test: (item: T) => unknown): number {
  return items.reduce((count, item) => count + (test(item) ? 1 : 0), 0) / (items.length || 1);
}
