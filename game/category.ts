/** Kinds whose words belong together by spelling or sound, whatever they mean. */
const WORDPLAY_KINDS = ['compound', 'homophone', 'hidden', 'rhyme', 'anagram', 'wordplay'] as const;

/** `sideways` needs a lateral step ("Things with keys"); `theme` is a theme that names no kind. */
export const KINDS = [
  'kinds',
  'parts',
  'synonyms',
  'cluster',
  'sideways',
  'theme',
  ...WORDPLAY_KINDS,
] as const;
export type Kind = (typeof KINDS)[number];

const WORDPLAY = new Set<Kind>(WORDPLAY_KINDS);

export const ORIGINS = ['mined', 'theme'] as const;
export type Origin = (typeof ORIGINS)[number];

/** A set of words with a reason, from which a board takes four. */
export interface Category {
  label: string;
  kind: Kind;
  origin: Origin;
  /** The members, most typical first. */
  words: string[];
  /** Words that fit, or arguably do. They are never dealt as members, and never share its board. */
  also: string[];
  /** Words too close in meaning to share its board, though nothing says that they fit. */
  close: string[];
  /** Near misses: close in meaning but a different sort of thing, so safe as herrings. */
  near: string[];
  /** Mined on thin evidence and not reviewed. It is dealt only where nothing better makes a board. */
  doubtful?: boolean;
}

export function isWordplay(kind: Kind): boolean {
  return WORDPLAY.has(kind);
}

/** Whether the words belong together by their everyday meaning, so that a player sees it at a glance. */
export function isPlain(kind: Kind): boolean {
  return kind !== 'sideways' && !isWordplay(kind);
}

/** Labels that differ only in letter case or spacing are one label: "___ CARD" and "___card". */
export function labelKey(label: string): string {
  return label.toLowerCase().replace(/\s+/g, '');
}
