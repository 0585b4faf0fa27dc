import { areTwins } from '../../game/word-forms.ts';
import { baseSets, disguise } from './base-sets.ts';
import { type Find, type Ground, trimmed } from './miner.ts';
import { sentenceCase } from './wording.ts';

const CUTS = [
  { letter: 'first', cut: (word: string): string => word.slice(1) },
  { letter: 'last', cut: (word: string): string => word.slice(0, -1) },
];

/** Members of a set with a letter cut off: hero, rave and chic are birds short of their last. */
export function mineClipped(ground: Ground): Find[] {
  const bases = baseSets(ground);
  return CUTS.flatMap(({ letter, cut }) => {
    const stumpsOf = (member: string): string[] =>
      [cut(member)].filter((stump) => ground.words.has(stump) && !areTwins(stump, member));
    return bases.map((base) =>
      trimmed({
        label: `${sentenceCase(base.many)} missing their ${letter} letter`,
        kind: 'wordplay',
        ...disguise(base, stumpsOf),
      }),
    );
  });
}
