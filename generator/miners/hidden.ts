import { groupBy } from '../../game/collections.ts';
import { areTwins } from '../../game/word-forms.ts';
import { countOf } from '../lexicon/lexicon.ts';
import { soundOf, withoutStress } from '../lexicon/sounds.ts';
import { ranked } from '../space.ts';
import { baseSets, disguise } from './base-sets.ts';
import { type Find, type Ground, trimmed } from './miner.ts';

/** With more letters around it than this, a hidden word is lost. */
const MOST_COVER = 3;

/** Nearer than this, the word is not hidden but meant: "ear" in "earring". */
const UNRELATED = 1.6;

const SIDES = [
  { verb: 'start with', edge: (word: string, length: number): string => word.slice(0, length) },
  { verb: 'end in', edge: (word: string, length: number): string => word.slice(-length) },
];

/** Words that start or end with a member of a set: charm, spear, worship, tulip. */
export function mineHidden(ground: Ground): Find[] {
  const { lexicon, space } = ground;
  const commonestFirst = ranked(ground.words, (word) => countOf(lexicon, word));
  const bases = baseSets(ground);
  const isCompound = (word: string, member: string): boolean =>
    word.length - member.length >= 3 && ground.words.has(word.replace(member, '')) && isSaidIn(word, member);
  const isHidden = (word: string, member: string): boolean =>
    word.length - member.length <= MOST_COVER &&
    space.nearness(word, member) < UNRELATED &&
    !areTwins(word, member) &&
    !isCompound(word, member);

  return SIDES.flatMap(({ verb, edge }) => {
    const byEdge = groupBy(commonestFirst, (word) => edge(word, 3));
    const hostsOf = (member: string): string[] =>
      (byEdge.get(edge(member, 3)) ?? []).filter(
        (word) => word !== member && edge(word, member.length) === member,
      );
    return bases.map((base) => {
      const { words, also, notes } = disguise(base, hostsOf, isHidden);
      // A player could say that "bear" itself ends in an animal.
      return trimmed({
        label: `They ${verb} ${base.one}`,
        kind: 'hidden',
        words,
        notes,
        also,
        close: base.clear,
      });
    });
  });
}

function isSaidIn(word: string, part: string): boolean {
  return withoutStress(soundOf(word) ?? '').includes(withoutStress(soundOf(part) ?? ''));
}
