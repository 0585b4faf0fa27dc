/** A line of a file that someone typed. */
export interface Place {
  file: string;
  line?: number;
}

export type Problem =
  | 'not a single word'
  | 'too short or too long for a tile'
  | 'blocked as offensive or grim'
  | 'no vector'
  | 'vector made from n-grams'
  | 'only a herring'
  | 'blocked as a phrase'
  | 'blocked one by one'
  | 'row above the header'
  | 'column not read'
  | 'more cells than the header has'
  | 'phrase in a theme'
  | 'not a member of its theme'
  | 'theme with too few words'
  | 'theme with too few listed words'
  | 'theme member not in the word list'
  | 'theme member that cannot be a tile'
  | 'theme whose label is taken'
  | 'theme dropped by a verdict'
  | 'doubtful theme member'
  | 'likely missing also word'
  | 'wordplay with no note'
  | 'note that does not match its word'
  | 'verdict that matches no category'
  | 'verdict that matches no word'
  | 'verdict that leaves too few words'
  | 'mined category not reviewed';

/** Something in an input that was not used, was read in one of two ways, or is in doubt. */
export interface Finding extends Place {
  problem: Problem;
  /** The category that it is about, if any. */
  label?: string;
  words: string[];
  /** What to do about it, in sentences. */
  advice: string;
}

/** A finding about some words, or none if there are no such words. */
export function findingOn(
  { place, label }: { place: Place; label?: string },
  problem: Problem,
  words: string[],
  advice: string,
): Finding[] {
  return words.length > 0 ? [{ ...place, problem, label, words, advice }] : [];
}
