/** Kinds whose words belong together by spelling or sound, whatever they mean. */
const WORDPLAY_KINDS = [
  'compound',
  'homophone',
  'hidden',
  'rhyme',
  'anagram',
  'spelling',
  'wordplay',
] as const;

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

/** A short text for each of some words. */
export type Notes = Record<string, string>;

export const HIGHEST_SCORE = 5;

/** What the dealer needs to know to cast a category. */
export interface Scores {
  /** How hard it is to spot with no label: from 1 (at a glance) to 5 (most never would). */
  spot: number;
  /** The pleasure when its label shows: from 1 (none) to 5 (a delight). */
  wit: number;
  /** The members that a child knows in this sense. */
  child: string[];
  /** The members that a player would take for this set on sight, and so can make a false group of it. */
  bait: string[];
}

/** A set of words with a reason, from which a board takes four. */
export interface Category extends Partial<Scores> {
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
  /** For a near miss or a word of bait, the members beside which it tempts. With no entry, any will do. */
  beside?: Record<string, string[]>;
  /** What shows the wordplay in each member: "soar" for sore. */
  notes?: Notes;
  /** What some members mean here. Only a list's groups carry these; the rest are in `definitions.csv`. */
  definitions?: Notes;
  /** Mined on thin evidence and not reviewed. It is dealt only where nothing better makes a board. */
  doubtful?: boolean;
}

/** The spot and wit that are usual for each kind. */
const USUAL: Record<Kind, [spot: number, wit: number]> = {
  kinds: [1, 2],
  parts: [2, 2],
  cluster: [2, 2],
  theme: [2, 3],
  synonyms: [2, 2],
  sideways: [3, 4],
  compound: [3, 3],
  rhyme: [3, 2],
  spelling: [3, 2],
  homophone: [4, 4],
  hidden: [4, 3],
  wordplay: [5, 3],
  anagram: [5, 3],
};

/** A group that is no harder than this can be seen without a lateral step. */
export const PLAIN_SPOT = 2;

/** A guess. A list of synonyms is left out, since it so often takes an easy word in a hard sense. */
export function suitsChild(kind: Kind, spot: number): boolean {
  return spot <= PLAIN_SPOT && kind !== 'synonyms';
}

/** A category's scores, with a guess from its kind for any that it lacks. */
export function scoresOf(category: Pick<Category, 'kind' | 'words' | keyof Scores>): Scores {
  const { kind, words, spot = USUAL[kind][0], wit = USUAL[kind][1] } = category;
  const { child = suitsChild(kind, spot) ? words : [], bait = isPlain(kind) ? words : [] } = category;
  return { spot, wit, child, bait };
}

/** Whether a word tempts as one of a category, beside these members of it. */
export function temptsBeside(
  { beside = {} }: Pick<Category, 'beside'>,
  word: string,
  members: string[],
): boolean {
  return !Object.hasOwn(beside, word) || beside[word].some((member) => members.includes(member));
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
