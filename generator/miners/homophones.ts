import { groupBy } from '../../game/collections.ts';
import { areTwins } from '../../game/word-forms.ts';
import { hasTwoSounds, soundOf } from '../lexicon/sounds.ts';
import { baseSets, disguise } from './base-sets.ts';
import { type Find, type Ground, trimmed } from './miner.ts';

/** Words that sound like the members of a set: hair, bare, dear, hoarse. */
export function mineHomophones(ground: Ground): Find[] {
  const bySound = groupBy(ground.words, soundOf);
  const homophonesOf = (member: string): string[] =>
    (bySound.get(soundOf(member) ?? '') ?? []).filter((word) => !areTwins(word, member));
  return baseSets(ground).map((base) =>
    trimmed({
      label: `They sound like ${base.many}`,
      kind: 'homophone',
      ...disguise(base, homophonesOf, (word) => !hasTwoSounds(word)),
    }),
  );
}
