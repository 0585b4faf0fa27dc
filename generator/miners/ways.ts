import { GROUP_SIZE } from '../../game/board.ts';
import { reach } from '../lexicon/wordnet.ts';
import { nearnessToOthers, ranked } from '../space.ts';
import { membersOf, oneEach, wordsIn } from './members.ts';
import { type Find, type Ground, trimmed } from './miner.ts';
import { namesOf } from './wording.ts';

/** Verbs of doing. Those of thinking, changing and being have hyponyms that are no "way to" anything. */
const ACTION_CLASSES = [
  'body',
  'contact',
  'motion',
  'consumption',
  'creation',
  'perception',
  'competition',
  'communication',
];
const BROADEST = 70;

/** WordNet has a verb for nearly every noun ("to zinc"). One counts if it is this share of the word's uses. */
const KNOWN_SHARE = 0.15;

/** Least nearness of a member to the others, and of the verb to them all. */
const MEMBER_NEARNESS = 2.3;
const NAME_NEARNESS = 2.6;

/** A way to move that is this near to its verb, in its usual sense, needs no review. Other verbs drift. */
const SURE_TO_NAME = 3;

/** Ways to do a thing (stroll, march, limp), from WordNet's tree of verbs. */
export function mineWays(ground: Ground): Find[] {
  const { lexicon, space } = ground;
  return [...lexicon.wordnet.synsets.values()].flatMap((verb) => {
    if (verb.pos !== 'verb' || !ACTION_CLASSES.includes(verb.lexicalClass)) return [];
    if (verb.links.every(([relation]) => relation !== 'hyponym')) return [];
    const direct = membersOf(ground, reach(lexicon.wordnet, verb, 'hyponym', 1).keys());
    const name = direct.length >= GROUP_SIZE && direct.length <= BROADEST && namesOf(lexicon, verb)[0];
    if (!name) return [];

    const known = direct.filter(({ usual, share }) => usual || share >= KNOWN_SHARE);
    const nearness = ({ word }: { word: string }): number => nearnessToOthers(space, wordsIn(known), word);
    const words = wordsIn(oneEach(ranked(known, nearness).filter((way) => nearness(way) >= MEMBER_NEARNESS)));
    if (words.length < GROUP_SIZE || space.nearnessTo(words)(name) < NAME_NEARNESS) return [];
    const also = wordsIn(membersOf(ground, [verb, ...reach(lexicon.wordnet, verb, 'hyponym').keys()]));
    const isPhysical = ['body', 'motion'].includes(verb.lexicalClass);
    const sure = wordsIn(
      known.filter(({ word, usual }) => usual && isPhysical && space.nearness(name, word) >= SURE_TO_NAME),
    );
    return [trimmed({ label: `Ways to ${name}`, kind: 'kinds', words, also, sure })];
  });
}
