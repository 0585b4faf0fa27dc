import { reach, type Synset, type WordNet } from '../lexicon/wordnet.ts';
import { ranked } from '../space.ts';
import { membersOf, oneEach, wordsIn } from './members.ts';
import { type Find, type Ground, trimmed } from './miner.ts';
import { nameOf, withArticle } from './wording.ts';

/** Wholes that can be taken apart. Regions and eras have "parts" in WordNet too. */
const WHOLE_CLASSES = ['artifact', 'body', 'animal', 'plant'];
const FEWEST = 4;

/** Parts are often named in a second sense ("tongue" of a shoe), so little nearness is asked. */
const PART_NEARNESS = 1.3;

/** Parts of a thing, from WordNet's meronyms. */
export function mineParts(ground: Ground): Find[] {
  const { lexicon, space } = ground;
  return [...lexicon.wordnet.synsets.values()].flatMap((whole) => {
    const direct =
      whole.pos === 'noun' && WHOLE_CLASSES.includes(whole.lexicalClass)
        ? [...reach(lexicon.wordnet, whole, 'part', 2).keys()]
        : [];
    const name = direct.length >= FEWEST && lexicon.decency.allowsMeaning(whole) && nameOf(lexicon, whole);
    if (!name || name.endsWith('s')) return [];

    const candidates = membersOf(ground, direct).filter(
      ({ word, sense }) => sense.rank <= 3 || sense.synset.lemmas[0] === word,
    );
    const toWhole = space.nearnessTo(name.split(' '));
    const fitting = candidates.filter(({ word }) => toWhole(word) >= PART_NEARNESS);
    const words = wordsIn(oneEach(ranked(fitting, ({ word }) => toWhole(word))));
    const label = `Parts of ${whole.lexicalClass === 'body' ? `the ${name}` : withArticle(name)}`;
    const also = wordsIn(membersOf(ground, everyPart(lexicon.wordnet, whole)));
    return [trimmed({ label, kind: 'parts', words, also })];
  });
}

/** Parts of parts too, and the parts that a thing inherits from its family. */
function everyPart(wordnet: WordNet, whole: Synset): Synset[] {
  const family = [whole, ...reach(wordnet, whole, 'hypernym', 3).keys()];
  return family.flatMap((synset) => [...reach(wordnet, synset, 'part', 3).keys()]);
}
