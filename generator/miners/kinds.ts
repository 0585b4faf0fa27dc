import { GROUP_SIZE } from '../../game/board.ts';
import { remembering } from '../../game/collections.ts';
import { countOf } from '../lexicon/lexicon.ts';
import { reach, related, type Synset, sensesOf } from '../lexicon/wordnet.ts';
import { nearnessToOthers, ranked } from '../space.ts';
import { isSureNoun, type Member, membersOf, oneEach, wordsIn } from './members.ts';
import { type Find, type Ground, trimmed } from './miner.ts';
import { namesOf, pluralOf, sentenceCase } from './wording.ts';

/** Elsewhere WordNet's tree is a philosopher's: "Kinds of being", "Kinds of change". */
const CONCRETE_CLASSES = [
  'animal',
  'artifact',
  'body',
  'food',
  'plant',
  'substance',
  'object',
  'phenomenon',
  'shape',
];

/** In these classes a hyponym is often just a loosely related word, so more is asked of a set. */
const LOOSE_CLASSES = [
  'person',
  'act',
  'communication',
  'quantity',
  'possession',
  'group',
  'location',
  'time',
];

/** And in these, sets are so often a dictionary's that all need review: "Words" for noun and pronoun. */
const VAGUE_CLASSES = ['communication', 'possession'];

/** A set with more listed words than this is too broad to be a puzzle: "Devices". */
const BROADEST = 130;

/** Least nearness to the rest of the set: for a word's usual meaning, and for a second one or in a loose class. */
const USUAL_NEARNESS = 3;
const DOUBTFUL_NEARNESS = 3.8;

/** The name must belong with its members, or it is a dictionary's: "Kinds of dainty". */
const NAME_NEARNESS = 3.7;
const MEMBER_TO_NAME = 2.3;

/** With no review, both must be nearer still, and a member must be in its usual sense. */
const SURE_NAME_NEARNESS = 4.6;
const SURE_TO_NAME = 3;

/** A family that is further above a word than this is too wide to be its rival. */
const RIVAL_STEPS = 2;

/** Kinds of a thing, from WordNet's tree of nouns, tightened by the matrix. */
export function mineKinds(ground: Ground): Find[] {
  const { lexicon, space } = ground;
  const classes = new Set([...CONCRETE_CLASSES, ...LOOSE_CLASSES]);
  return [...lexicon.wordnet.synsets.values()].flatMap((synset) => {
    if (synset.pos !== 'noun' || !classes.has(synset.lexicalClass)) return [];
    if (!synset.links.some(([relation]) => relation === 'hyponym')) return [];
    // Members are measured against the name, so it needs a vector.
    if (!synset.lemmas.some((lemma) => lemma.split(' ').some(space.has))) return [];
    const [name] = namesOf(lexicon, synset);
    if (!name || !lexicon.decency.allowsMeaning(synset)) return [];
    const all = membersOf(ground, kindsOf(ground, synset));
    if (all.length < GROUP_SIZE) return [];

    const toName = space.nearnessTo(name.split(' '));
    const suitsName = ({ word }: Member): boolean =>
      toName(word) >= MEMBER_TO_NAME && !synset.lemmas.includes(word);
    if (all.filter(suitsName).length < GROUP_SIZE) return [];
    const fitting = typical(ground, synset, all, suitsName);
    const words = wordsIn(oneEach(withoutHypernyms(ground, fitting)));
    const nameNearness = Math.max(...name.split(' ').map(space.nearnessTo(words)));
    if (words.length < GROUP_SIZE || nameNearness < NAME_NEARNESS) return [];
    const isSure = (member: Member): boolean =>
      isSureNoun(ground, member) &&
      isChiefName(ground, member) &&
      nameNearness >= SURE_NAME_NEARNESS &&
      !VAGUE_CLASSES.includes(synset.lexicalClass) &&
      toName(member.word) >= Math.max(SURE_TO_NAME, nearnessToRivals(ground, member, synset));
    const label = sentenceCase(pluralOf(lexicon, name) ?? `kinds of ${name}`);
    return [
      trimmed({
        label,
        kind: 'kinds',
        words,
        also: [...wordsIn(all), ...synset.lemmas],
        sure: wordsIn(fitting.filter(isSure)),
      }),
    ];
  });
}

/** Every meaning below one, or none as soon as they prove too broad. */
function kindsOf({ words, lexicon: { wordnet } }: Ground, top: Synset): Iterable<Synset> {
  const [kinds, listed] = [new Set(related(wordnet, top, 'hyponym')), new Set<string>()];
  for (const kind of kinds) {
    for (const lemma of kind.lemmas) if (words.has(lemma)) listed.add(lemma);
    if (listed.size > BROADEST) return [];
    for (const next of related(wordnet, kind, 'hyponym')) kinds.add(next);
  }
  return listed.size < GROUP_SIZE ? [] : kinds;
}

/** Of the members that suit the name, those that people would think of, most typical first. */
function typical(
  { space, lexicon }: Ground,
  set: Synset,
  all: Member[],
  suitsName: (member: Member) => boolean,
): Member[] {
  const decent = all.filter(({ sense }) => lexicon.decency.allowsMeaning(sense.synset));
  const core = wordsIn(decent.filter(({ usual }) => usual));
  const scoreOf = remembering(({ word }: Member) => nearnessToOthers(space, core, word));
  const isLoose = LOOSE_CLASSES.includes(set.lexicalClass);
  const belongs = (member: Member): boolean => {
    if (member.usual) return scoreOf(member) >= (isLoose ? DOUBTFUL_NEARNESS : USUAL_NEARNESS);
    return !isLoose && member.sense.rank <= 2 && scoreOf(member) >= DOUBTFUL_NEARNESS;
  };
  return ranked(decent.filter(suitsName).filter(belongs), scoreOf);
}

/** Whether a word is the first or the commonest for its meaning. The others are loose: "teatime" for the meal. */
function isChiefName({ lexicon }: Ground, { word, sense: { synset } }: Member): boolean {
  const count = countOf(lexicon, word);
  return synset.lemmas[0] === word || synset.lemmas.every((other) => countOf(lexicon, other) <= count);
}

/** How near a member is to the families of its other meanings. Broccoli is a herb to a botanist, but nearer to "vegetable". */
function nearnessToRivals({ lexicon, space }: Ground, { word }: Member, set: Synset): number {
  const familiesOf = (synset: Synset, steps?: number): Synset[] => [
    ...reach(lexicon.wordnet, synset, 'hypernym', steps).keys(),
  ];
  const rivals = sensesOf(lexicon.wordnet, word)
    .filter(({ synset }) => synset.pos === 'noun' && !familiesOf(synset).includes(set))
    .flatMap(({ synset }) => familiesOf(synset, RIVAL_STEPS))
    .flatMap((family) => namesOf(lexicon, family));
  return Math.max(...rivals.map((name) => space.nearness(name, word)));
}

/** Drops a member that is itself a family of other members: "gas" beside "methane" and "propane". */
function withoutHypernyms({ lexicon }: Ground, members: Member[]): Member[] {
  const above = members.map(({ sense }) => reach(lexicon.wordnet, sense.synset, 'hypernym'));
  const children = (member: Member): number => above.filter((line) => line.has(member.sense.synset)).length;
  const families = members.filter((member) => children(member) > 1);
  // Of a lone pair, such as "oak" and "holm", the general word is the better known.
  const rest = members.filter((member) => !families.includes(member));
  return rest.filter((member) => !rest.some(({ sense }) => above[members.indexOf(member)].has(sense.synset)));
}
