import { groupBy, once } from '../../game/collections.ts';
import { countOf } from '../lexicon/lexicon.ts';
import { hasTwoSounds, rhymeOf, soundOf } from '../lexicon/sounds.ts';
import type { Ground } from '../miners/miner.ts';
import { ACCENT_BOUND } from '../miners/rhymes.ts';
import { ranked } from '../space.ts';
import type { Digger } from './digger.ts';

/** A rhyme on a syllable that is only half stressed (telephone, bone) is one that people argue about. */
const ENDS_STRESSED = /1[^12]*$/;

/** The commonest word of a rhyme names it. */
export function digRhymes(listed: string[], { words, lexicon }: Ground): Digger {
  const rhymeFor = (word: string): string | undefined => rhymeOf(soundOf(word) ?? '') || undefined;
  const isSure = (word: string): boolean =>
    !word.includes('-') && !hasTwoSounds(word) && ENDS_STRESSED.test(soundOf(word) ?? '');
  const byRhyme = once(() => groupBy(new Set([...listed, ...words]), rhymeFor));

  return (word) => {
    const rhyme = isSure(word) && rhymeFor(word);
    if (!rhyme || ACCENT_BOUND.test(rhyme)) return [];
    const also = byRhyme().get(rhyme) ?? [];
    const members = ranked(also.filter(isSure), (other) => countOf(lexicon, other));
    const name = members.find((other) => !listed.includes(other));
    if (!name) return [];
    const notes = Object.fromEntries(members.map((member) => [member, `rhymes with ${name}`]));
    return [
      { label: `They rhyme with "${name}"`, kind: 'rhyme', origin: 'mined', words: members, also, notes },
    ];
  };
}
