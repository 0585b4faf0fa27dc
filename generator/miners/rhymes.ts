import { groupBy } from '../../game/collections.ts';
import { countOf } from '../lexicon/lexicon.ts';
import { hasTwoSounds, rhymeOf, soundOf, syllablesIn } from '../lexicon/sounds.ts';
import { ranked } from '../space.ts';
import { type Find, type Ground, trimmed } from './miner.ts';

/** A rhyme is a puzzle only if the eye cannot see it, so each member spells it another way. */
const FEWEST_SPELLINGS = 4;

/** Vowels that only some accents merge, as in "cot" and "caught". */
export const ACCENT_BOUND = /^(AA|AO) (?!R)/;

/** Words that rhyme but do not look it: through, shoe, two, flew. */
export function mineRhymes({ words: listed, lexicon }: Ground): Find[] {
  const commonestFirst = ranked(listed, (word) => countOf(lexicon, word));
  const byRhyme = groupBy(commonestFirst, (word) => {
    const sound = soundOf(word);
    return sound && rhymeOf(sound);
  });
  return [...byRhyme].flatMap(([rhyme, rhyming]) => {
    const plain = rhyming.filter((word) => !hasTwoSounds(word) && syllablesIn(soundOf(word) ?? '') === 1);
    const spellings = [...groupBy(plain, spellingOf).values()];
    // The label takes a spare word, so that it costs no spelling.
    const name = spellings.find((words) => words.length > 1)?.[1];
    if (!name || spellings.length < FEWEST_SPELLINGS || ACCENT_BOUND.test(rhyme)) return [];
    const words = spellings.map(([commonest]) => commonest);
    return [trimmed({ label: `They rhyme with "${name}"`, kind: 'rhyme', words, also: rhyming })];
  });
}

/** From the first vowel on: "ough" in "through". */
function spellingOf(word: string): string {
  return word.replace(/^(s?qu|gu(?=[aei])|y|[^aeiouy]*)/, '');
}
