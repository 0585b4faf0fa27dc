import { remembering } from '../../game/collections.ts';
import { countOf, isEnglish } from '../lexicon/lexicon.ts';
import { soundsOf } from '../lexicon/sounds.ts';
import type { Ground } from '../miners/miner.ts';
import { ranked } from '../space.ts';
import type { Digger, Lead } from './digger.ts';
import type { Forms } from './forms.ts';
import { PATTERNS, type Pattern } from './patterns.ts';

/** How many of the commonest words with a pattern's letters are tried as members. */
const MOST_TRIED = 150;
const MOST_MISSES = 6;

/** A list teaches a pattern if this many of its words have it, and this share. */
const [FEWEST_TAUGHT, TAUGHT_SHARE] = [3, 0.2];

export interface Spellers {
  listed: string[];
  /** The listed words that have no other group. */
  needy: ReadonlySet<string>;
  /** Whether the list is likely to be a child's spellings. */
  isForSpelling: boolean;
}

/** Groups by spelling: for the words that need one, and for any whose spelling is what the list teaches. */
export function digSpellings(
  { listed, needy, isForSpelling }: Spellers,
  { words, lexicon }: Ground,
  forms: Forms,
): Digger {
  // A slip of the keyboard must not be taught as a spelling.
  const english = listed.filter((word) => forms.of(word).some(({ base }) => isEnglish(lexicon, base)));
  const pool = [...words];
  const isSaid = (word: string, sound: RegExp): boolean => {
    const sounds = [word, ...(listed.includes(word) ? forms.otherSpellings(word) : [])].flatMap(soundsOf);
    return sounds.length > 0 && sounds.every((said) => sound.test(said));
  };
  const has = ({ letters, sound }: Pattern, word: string): boolean =>
    letters.test(word) && !/\P{L}/u.test(word) && (!sound || isSaid(word, sound));

  const membersOf = remembering((pattern: Pattern): string[] => {
    const all = english.filter((word) => has(pattern, word));
    const isTaught = all.length >= Math.max(FEWEST_TAUGHT, TAUGHT_SHARE * listed.length);
    if (isTaught || (isForSpelling && pattern.worth === 'tricky')) return all;
    if (isForSpelling) return all.some((word) => needy.has(word)) ? all : [];
    return pattern.worth === 'slight' ? [] : all.filter((word) => needy.has(word));
  });
  const leadOf = remembering((pattern: Pattern): Lead => {
    const { label, letters, arguable = letters, otherSound } = pattern;
    const either = new RegExp(`${letters.source}|${arguable.source}`);
    const fits = (word: string): boolean => either.test(word);
    const fitting = pool.filter(fits);
    const common = fitting.filter(
      (word) => lexicon.frequencies.get(word)?.capitalised === false && !listed.includes(word),
    );
    const tried = ranked(common, (word) => countOf(lexicon, word)).slice(0, MOST_TRIED);
    const members = [...membersOf(pattern), ...tried.filter((word) => has(pattern, word))];
    const near = tried
      .filter((word) => otherSound && letters.test(word) && isSaid(word, otherSound))
      .slice(0, MOST_MISSES);
    const marked = members.map((word) => [word, letters.exec(word)?.findLast(Boolean)]);
    const also = fitting.filter((word) => !near.includes(word));
    return {
      label,
      kind: 'spelling',
      origin: 'mined',
      words: members,
      also,
      near,
      notes: Object.fromEntries(marked),
      fits,
    };
  });
  return (word) =>
    PATTERNS.filter((pattern) => has(pattern, word) && membersOf(pattern).includes(word)).map(leadOf);
}
