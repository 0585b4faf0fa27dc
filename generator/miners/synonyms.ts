import { related, type Synset } from '../lexicon/wordnet.ts';
import { nearnessToOthers, ranked } from '../space.ts';
import { type Member, membersOf, wordsIn } from './members.ts';
import { type Find, type Ground, trimmed } from './miner.ts';
import { nameOf, sentenceCase } from './wording.ts';

const FEWEST = 4;

/** Least nearness to the other synonyms, for a word in its usual sense and in a second one. */
const USUAL_NEARNESS = 1.8;
const SECOND_NEARNESS = 2.2;

/** A second sense needs no support from the matrix if it is this share of the word's uses. */
const WELL_KNOWN_SHARE = 0.15;

/** A word that is only similar or narrower in WordNet must also be this near to the name itself. */
const SIMILAR_NEARNESS = 3.2;

/** Words for the same thing, second senses included, named by the plainest of them. */
export function mineSynonyms(ground: Ground): Find[] {
  const { lexicon, space } = ground;
  return [...lexicon.wordnet.synsets.values()].flatMap((synset) => {
    const similar = related(
      lexicon.wordnet,
      synset,
      'similar',
      ...(isAbstract(synset) ? (['hyponym'] as const) : []),
    );
    if (synset.pos === 'adv' || synset.lemmas.length + similar.length <= FEWEST) return [];
    const name = lexicon.decency.allowsMeaning(synset) && nameOf(lexicon, synset);
    if (!name) return [];

    const exact = membersOf(ground, [synset]);
    const group = wordsIn(exact);
    const isKnown = ({ word, usual, share, sense }: Member): boolean => {
      const nearness = nearnessToOthers(space, group, word);
      if (usual) return nearness >= USUAL_NEARNESS;
      return share >= WELL_KNOWN_SHARE || (sense.rank <= 4 && nearness >= SECOND_NEARNESS);
    };
    const alike = membersOf(ground, similar).filter(
      ({ word, usual }) => usual && space.nearness(name, word) >= SIMILAR_NEARNESS,
    );
    const members = new Set(wordsIn([...exact.filter(isKnown), ...alike]));
    if (members.size < FEWEST) return [];
    const words = ranked(members, space.nearnessTo([...members]));
    const also = wordsIn(membersOf(ground, surroundings(ground, synset)));
    return [trimmed({ label: sentenceCase(name), kind: 'synonyms', words, also })];
  });
}

/** A narrower feeling or deed is still a word for it; a narrower thing is a kind of it. */
function isAbstract({ pos, lexicalClass }: Synset): boolean {
  return pos === 'verb' || ['feeling', 'state', 'attribute'].includes(lexicalClass);
}

/** The meanings that a player could argue are the same. */
function surroundings({ lexicon }: Ground, synset: Synset): Synset[] {
  const near = related(lexicon.wordnet, synset, 'similar', 'seeAlso', 'hypernym', 'hyponym');
  return [synset, ...near, ...near.flatMap((other) => related(lexicon.wordnet, other, 'similar'))];
}
