import { isEasyWord } from '../../catalog/easy-words.ts';
import { remembering } from '../../game/collections.ts';
import { countOf } from '../lexicon/lexicon.ts';
import type { Ground } from '../miners/miner.ts';
import { ENDINGS, type Ending, type Forms } from './forms.ts';

/** Whoever a list was set for, as far as its words tell. */
export interface Pupil {
  isYoung: boolean;
  /** Whether a word is no harder than the list's. */
  knows(word: string): boolean;
  /** Whether a word is fair beside easier ones of the same meaning. */
  canStretchTo(word: string): boolean;
  /** False for a word that the pupil may spell another way. */
  spellsSo(word: string): boolean;
}

/** A companion is a child's word, or is said at least as often as the list's word that this share are rarer than. */
const RARER_SHARE = 0.15;

/** Uses in 51 million words. A companion never needs more than the second, even beside "the" and "of". */
const [FEWEST_USES, MOST_NEEDED] = [36, 300];

/** A list whose middle word is said this often is a child's or a learner's, and not an exam's. */
const YOUNG_USES = 120;

export function pupilFor(words: string[], { words: shipped, lexicon }: Ground, forms: Forms): Pupil {
  const usesOf = (word: string): number =>
    Math.min(
      ...word
        .split(/[ -]/)
        .map((part) => Math.max(...forms.of(part).map(({ base }) => countOf(lexicon, base)))),
    );
  const usesInAllForms = (word: string): number =>
    (Object.keys(ENDINGS) as Ending[])
      .flatMap((ending) => forms.inflect(word, ending) ?? [])
      .reduce((sum, form) => sum + countOf(lexicon, form), usesOf(word));
  const uses = words.map(usesOf).sort((a, b) => a - b);
  const least = Math.min(MOST_NEEDED, Math.max(FEWEST_USES, uses[Math.floor(RARER_SHARE * uses.length)]));
  const spellingsOf = (word: string): string[] =>
    forms.of(word).flatMap(({ base, ending }) => (ending === '' && base !== word ? base : []));
  // The counts are American, so a British spelling is the rarer.
  const isBritish = words.some((word) =>
    spellingsOf(word).some((other) => countOf(lexicon, other) > countOf(lexicon, word)),
  );
  const hasSpellings = (word: string): boolean =>
    forms.otherSpellings(word).length > 0 && spellingsOf(word).length > 0;
  const isYoung = uses[uses.length >> 1] >= YOUNG_USES;
  return {
    isYoung,
    canStretchTo: (word) => !isYoung || isEasyWord(word) || usesInAllForms(word) >= FEWEST_USES,
    knows: remembering((word) => shipped.has(word) && (isEasyWord(word) || countOf(lexicon, word) >= least)),
    spellsSo: (word) => !isBritish || !hasSpellings(word),
  };
}
