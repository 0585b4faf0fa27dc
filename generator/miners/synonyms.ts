import { GROUP_SIZE } from '../../game/board.ts';
import { related, type Synset, sensesOf, type WordNet } from '../lexicon/wordnet.ts';
import { nearnessToOthers, ranked } from '../space.ts';
import { type Member, membersOf, wordsIn } from './members.ts';
import { type Find, type Ground, trimmed } from './miner.ts';
import { namesOf, sentenceCase } from './wording.ts';

/** Least nearness to the other synonyms, for a word in its usual sense and in a second one. */
const USUAL_NEARNESS = 2;
const SECOND_NEARNESS = 2.4;

/** A second sense needs little support from the matrix if it is this share of the word's uses. */
const WELL_KNOWN_SHARE = 0.2;
const WELL_KNOWN_NEARNESS = 1.5;

/** A word that is only similar or narrower in WordNet must be this near to the name itself. */
const SIMILAR_NEARNESS = 3.5;

/** A synonym this near to the name needs no review. A word that is only similar drifts, so it must be nearer. */
const SURE_NEARNESS = 4.5;
const SURE_SIMILAR = 5.5;

/** A name that is further than this from the set usually means something else: "Clams" for money. */
const NAME_NEARNESS = 4;

/** Words for the same thing, second senses included, named by the plainest of them. */
export function mineSynonyms(ground: Ground): Find[] {
  const { lexicon, space } = ground;
  return [...lexicon.wordnet.synsets.values()].flatMap((synset) => {
    if (synset.pos === 'adv') return [];
    const wider = isAbstract(synset) ? (['similar', 'hyponym'] as const) : (['similar'] as const);
    const links = synset.links.filter(([relation]) => wider.some((kind) => kind === relation));
    if (synset.lemmas.length + links.length <= GROUP_SIZE || !synset.lemmas.some(space.has)) return [];
    const usualNames = namesOf(lexicon, synset).filter((name) => usuallyMeans(lexicon.wordnet, name, synset));
    if (usualNames.length === 0) return [];
    const exact = membersOf(ground, [synset]);
    const [name] = ranked(usualNames.filter(space.has), space.nearnessTo(wordsIn(exact)));
    if (!name || !lexicon.decency.allowsMeaning(synset)) return [];

    const isKnown = ({ word, usual, share, sense }: Member): boolean => {
      const nearness = nearnessToOthers(space, wordsIn(exact), word);
      if (usual) return nearness >= USUAL_NEARNESS;
      return (
        nearness >=
        (share >= WELL_KNOWN_SHARE ? WELL_KNOWN_NEARNESS : sense.rank <= 3 ? SECOND_NEARNESS : Infinity)
      );
    };
    const alike = membersOf(ground, related(lexicon.wordnet, synset, ...wider)).filter(
      ({ word, usual }) => usual && space.nearness(name, word) >= SIMILAR_NEARNESS,
    );
    const members = [...new Set(wordsIn([...exact.filter(isKnown), ...alike]))];
    if (members.length < GROUP_SIZE || nearnessToOthers(space, members, name) < NAME_NEARNESS) return [];
    const words = ranked(members, space.nearnessTo(members));
    const also = wordsIn(membersOf(ground, surroundings(ground, synset)));
    const sure = words.filter(
      (word) => space.nearness(name, word) >= (wordsIn(exact).includes(word) ? SURE_NEARNESS : SURE_SIMILAR),
    );
    return [trimmed({ label: sentenceCase(name), kind: 'synonyms', words, also, sure })];
  });
}

/** Untagged senses are in no order, so WordNet's first "lettuce" is money. They prove nothing. */
function usuallyMeans(wordnet: WordNet, word: string, meaning: Synset): boolean {
  const [first, ...others] = sensesOf(wordnet, word);
  return first.synset === meaning && (first.uses > 0 || others.length === 0);
}

/** A narrower feeling or deed is still a word for it; a narrower thing is a kind of it. */
function isAbstract({ pos, lexicalClass }: Synset): boolean {
  return pos === 'verb' || ['feeling', 'attribute'].includes(lexicalClass);
}

/** The meanings that a player could argue are the same. */
function surroundings({ lexicon }: Ground, synset: Synset): Synset[] {
  const near = related(lexicon.wordnet, synset, 'similar', 'seeAlso', 'hypernym', 'hyponym');
  return [synset, ...near, ...near.flatMap((other) => related(lexicon.wordnet, other, 'similar'))];
}
