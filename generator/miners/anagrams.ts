import { groupBy } from '../../game/collections.ts';
import { countOf } from '../lexicon/lexicon.ts';
import { ranked } from '../space.ts';
import { baseSets, disguise } from './base-sets.ts';
import { type Find, type Ground, trimmed } from './miner.ts';

/** Three letters fall into a word by chance, and more than six are beyond most players. */
const FAIR_LENGTH = /^.{4,6}$/;

/** Words with the same letters as each other, or as the members of a set. */
export function mineAnagrams(ground: Ground): Find[] {
  const commonestFirst = ranked(ground.words, (word) => countOf(ground.lexicon, word));
  const byLetters = groupBy(commonestFirst, lettersOf);
  const anagramsOf = (member: string): string[] =>
    (byLetters.get(lettersOf(member)) ?? []).filter((word) => word !== member);

  const ofEachOther = [...byLetters]
    .filter(([, words]) => words.length > 1)
    .map(([letters, words]) => ({
      label: `Anagrams of ${[...letters.toUpperCase()].join('-')}`,
      words,
      also: [],
    }));
  const ofSets = baseSets(ground).map((base) => ({
    label: `Anagrams of ${base.many}`,
    ...disguise(base, anagramsOf, (word) => FAIR_LENGTH.test(word)),
  }));
  return [...ofEachOther, ...ofSets].map((find) => trimmed({ ...find, kind: 'anagram' }));
}

export function lettersOf(word: string): string {
  return [...word].sort().join('');
}
