import { type Finding, findingOn } from '../catalog/finding.ts';
import type { Verdict } from '../catalog/review.ts';
import { ALL_OR_NONE } from '../catalog/themes.ts';
import { GROUP_SIZE } from '../game/board.ts';
import { indexBy } from '../game/collections.ts';
import type { Sourced } from './assemble.ts';
import { isEnglish } from './lexicon/lexicon.ts';
import type { Ground } from './miners/miner.ts';
import { indexVerdicts } from './review.ts';

/** Makes a function that tells where one of the verdicts does nothing, or more than it says. */
export function createVerdictChecker(
  finds: Sourced[],
  verdicts: Verdict[],
  ground: Ground,
): (verdict: Verdict) => Finding[] {
  const verdictsOn = indexVerdicts(verdicts);
  const judged = indexBy(finds, verdictsOn);

  return (verdict) => {
    const { label, action, origin, words, place } = verdict;
    const targets = judged.get(verdict);
    if (!targets) {
      const advice = `No ${origin ? `${origin} ` : ''}category has this label. Spell it as categories.csv does, or delete the line.`;
      return [{ ...place, problem: 'verdict that matches no category', label, words: [], advice }];
    }
    const isMember = (word: string): boolean => targets.some((find) => find.words.includes(word));
    const unmatched = (strays: string[], advice: string): Finding[] =>
      findingOn(verdict, 'verdict that matches no word', strays, advice);
    const strangers = (): Finding[] =>
      unmatched(
        words.filter((word) => !isMember(word)),
        'It is not a member of that category. Check its spelling.',
      );

    const unlisted = words.filter((word) => !ground.words.has(word));
    // A word that is off the list is off the board, which is all that "also" asks.
    if (action === 'also')
      return unmatched(
        unlisted.filter((word) => !isEnglish(ground.lexicon, word)),
        'No such word is known. Check its spelling.',
      );
    if (action === 'near')
      return unmatched(unlisted, 'It cannot be dealt. Check its spelling, or add it to words.csv.');
    if (action === 'child') return ALL_OR_NONE.test(words.join()) ? [] : strangers();
    if (action !== 'remove') return [];

    const leftOf = (find: Sourced): number => {
      const removed = verdictsOn(find).flatMap((other) => (other.action === 'remove' ? other.words : []));
      return find.words.filter((word) => ground.words.has(word) && !removed.includes(word)).length;
    };
    const left = Math.max(...targets.map(leftOf));
    const advice = `That leaves ${left} of the ${GROUP_SIZE} words that a group needs. Remove fewer, or write "drop".`;
    return [
      ...strangers(),
      ...findingOn(
        verdict,
        'verdict that leaves too few words',
        left < GROUP_SIZE ? words.filter(isMember) : [],
        advice,
      ),
    ];
  };
}
