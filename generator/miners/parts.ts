import { GROUP_SIZE } from '../../game/board.ts';
import { reach, type Synset, type WordNet } from '../lexicon/wordnet.ts';
import { ranked } from '../space.ts';
import { isSureNoun, type Member, membersOf, oneEach, wordsIn } from './members.ts';
import { type Find, type Ground, trimmed } from './miner.ts';
import { namesOf, pluralOf, withArticle } from './wording.ts';

/** Wholes that can be taken apart. Regions and eras have "parts" in WordNet too. */
const WHOLE_CLASSES = ['artifact', 'body', 'animal', 'plant'];

/** Parts are often named in a second sense ("tongue" of a shoe), so little nearness is asked. */
const PART_NEARNESS = 1.6;

/** A part of a part, or one named in a rare sense, must show that it belongs. */
const REMOTE_NEARNESS = 3;

/** Parts of a thing, from WordNet's meronyms. */
export function mineParts(ground: Ground): Find[] {
  const { lexicon, space } = ground;
  return [...lexicon.wordnet.synsets.values()].flatMap((whole) => {
    if (whole.pos !== 'noun' || !WHOLE_CLASSES.includes(whole.lexicalClass)) return [];
    if (!whole.links.some(([relation]) => relation === 'part')) return [];
    const parts = reach(lexicon.wordnet, whole, 'part', 2);
    const [name] =
      parts.size >= GROUP_SIZE && lexicon.decency.allowsMeaning(whole) ? namesOf(lexicon, whole) : [];
    const isBody = whole.lexicalClass === 'body';
    if (!name || !(isBody || pluralOf(lexicon, name))) return [];

    const toWhole = space.nearnessTo(name.split(' '));
    const belongs = ({ word, sense }: Member): boolean =>
      toWhole(word) >= (parts.get(sense.synset) === 1 && sense.rank <= 3 ? PART_NEARNESS : REMOTE_NEARNESS);
    const members = ranked(membersOf(ground, parts.keys()).filter(belongs), ({ word }) => toWhole(word));
    const label = `Parts of ${isBody ? `the ${name}` : withArticle(name)}`;
    const also = wordsIn(membersOf(ground, everyPart(lexicon.wordnet, whole)));
    const sure = members.filter(
      (part) => isSureNoun(ground, part) && parts.get(part.sense.synset) === 1 && !part.word.includes(name),
    );
    return [trimmed({ label, kind: 'parts', words: wordsIn(oneEach(members)), also, sure: wordsIn(sure) })];
  });
}

/** Parts of parts too, and the parts that a thing inherits from its family. */
function everyPart(wordnet: WordNet, whole: Synset): Synset[] {
  const family = [whole, ...reach(wordnet, whole, 'hypernym', 3).keys()];
  return family.flatMap((synset) => [...reach(wordnet, synset, 'part', 3).keys()]);
}
