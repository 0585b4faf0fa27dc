import { GROUP_SIZE } from '../../game/board.ts';
import { areTwins } from '../../game/word-forms.ts';
import { related, type Sense, type Synset, sensesOf } from '../lexicon/wordnet.ts';
import { type Member, membersOf, oneEach, wordsIn } from '../miners/members.ts';
import type { Ground } from '../miners/miner.ts';
import { namesOf, pluralOf, sentenceCase } from '../miners/wording.ts';
import { ranked } from '../space.ts';
import type { Digger, Lead } from './digger.ts';

/** A sense is one that a list may mean if it is this share of the word's tagged uses. */
const KNOWN_SHARE = 0.35;

/** Least nearness to the listed word, of a true synonym and of a word that is only similar. */
const SYNONYM_NEARNESS = 3.2;
const SIMILAR_NEARNESS = 4.8;

/** Least nearness of a thing to the name of its kind, and to the listed thing. */
const KIND_NEARNESS = 3.4;

const CONCRETE_CLASSES = ['animal', 'artifact', 'body', 'food', 'plant', 'substance', 'object'];

/** Groups by meaning, from WordNet and the matrix, for a word that no written group has. */
export function digMeanings(ground: Ground): Digger {
  return (word) =>
    knownSenses(word, ground).flatMap(({ synset }) => [
      ...synonyms(word, synset, ground),
      ...kinds(word, synset, ground),
    ]);
}

/** Untagged senses are in no order, so one of them is known only if it is the only one, or one of two. */
function knownSenses(word: string, { lexicon }: Ground): Sense[] {
  const senses = sensesOf(lexicon.wordnet, word).filter(({ synset }) => synset.lemmas.includes(word));
  const uses = senses.reduce((sum, sense) => sum + sense.uses, 0);
  return senses
    .filter((sense) => (uses > 0 ? sense.uses >= KNOWN_SHARE * uses : senses.length <= 2))
    .filter(({ synset }) => lexicon.decency.allowsMeaning(synset));
}

/** Named by the plainest of them; or, where none can be spared, by their opposite. */
function synonyms(word: string, synset: Synset, ground: Ground): Lead[] {
  const { lexicon, space } = ground;
  const similar = related(lexicon.wordnet, synset, 'similar');
  const near = (synsets: Synset[], least: number): string[] =>
    wordsIn(membersOf(ground, synsets).filter(isKnown)).filter(
      (other) => !areTwins(other, word) && space.nearness(word, other) >= least,
    );
  const others = ranked(
    new Set([...near([synset], SYNONYM_NEARNESS), ...near(similar, SIMILAR_NEARNESS)]),
    (other) => space.nearness(word, other),
  );
  const usualName = (meanings: Synset[]): string | undefined =>
    meanings
      .flatMap((meaning) =>
        namesOf(lexicon, meaning).filter((name) => sensesOf(lexicon.wordnet, name)[0].synset === meaning),
      )
      .find((name) => others.includes(name) || !meanings.includes(synset));
  const name = others.length >= GROUP_SIZE && usualName([synset, ...similar]);
  const opposite = synset.pos === 'adj' && usualName(related(lexicon.wordnet, synset, 'opposite'));
  const label = name ? sentenceCase(name) : opposite && `The opposite of ${opposite}`;
  if (!label) return [];
  const words = [word, ...others.filter((other) => other !== name)];
  return [{ label, kind: 'synonyms', origin: 'mined', words, also: name ? [name] : [] }];
}

function kinds(word: string, synset: Synset, ground: Ground): Lead[] {
  const { lexicon, space } = ground;
  if (synset.pos !== 'noun' || !CONCRETE_CLASSES.includes(synset.lexicalClass)) return [];
  return related(lexicon.wordnet, synset, 'hypernym').flatMap((kind): Lead[] => {
    const [name] = namesOf(lexicon, kind);
    if (!name) return [];
    const [toName, toWord] = [name, word].map((text) => space.nearnessTo(text.split(' ')));
    const all = membersOf(ground, related(lexicon.wordnet, kind, 'hyponym'));
    const others = all.filter(
      (other) =>
        other.usual &&
        other.sense.synset !== synset &&
        Math.min(toName(other.word), toWord(other.word)) >= KIND_NEARNESS,
    );
    if (Math.max(...word.split(' ').map(toName)) < KIND_NEARNESS) return [];
    const label = sentenceCase(pluralOf(lexicon, name) ?? `kinds of ${name}`);
    const words = [word, ...ranked(wordsIn(oneEach(others)), toWord)];
    return [{ label, kind: 'kinds', origin: 'mined', words, also: [...wordsIn(all), ...kind.lemmas] }];
  });
}

function isKnown({ usual, share }: Member): boolean {
  return usual || share >= KNOWN_SHARE;
}
