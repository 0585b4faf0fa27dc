import { cuss } from 'cuss';
import { type BlockList, partsOf, stretchesOf } from '../../catalog/blocked.ts';
import { related, type Synset, sensesOf, type WordNet } from './wordnet.ts';

const RUDE_USAGES = ['obscenity', 'ethnic slur', 'disparagement', 'derogation'];

/** Meanings below these are grim or adult whichever word names them. */
const GRIM_TOPICS = [
  'disease',
  'mental illness',
  'killing',
  'killer',
  'torture',
  'sexual activity',
  'reproductive organ',
  'drug of abuse',
  'body waste',
  'dead person',
  'terrorist',
  'firearm',
];

export interface Decency {
  /** Whether a word or phrase can stand on a family's board. One blocked word bars a whole phrase. */
  allowsWord(word: string): boolean;
  /** Whether a meaning can be a category or the reason for a member. */
  allowsMeaning(synset: Synset): boolean;
}

export function createDecency(wordnet: WordNet, { blocked, allowed }: BlockList): Decency {
  const grim = new Set(GRIM_TOPICS.map((topic) => sensesOf(wordnet, topic)[0]?.synset));
  const verdicts = new Map<Synset, boolean>();

  const isGrim = (synset: Synset): boolean => {
    const verdict =
      verdicts.get(synset) ?? (grim.has(synset) || related(wordnet, synset, 'hypernym').some(isGrim));
    verdicts.set(synset, verdict);
    return verdict;
  };
  const isRude = (synset: Synset): boolean =>
    related(wordnet, synset, 'usage').some((usage) =>
      usage.lemmas.some((lemma) => RUDE_USAGES.includes(lemma)),
    );
  const allowsMeaning = (synset: Synset): boolean =>
    !isRude(synset) && !(synset.pos === 'noun' && isGrim(synset));
  // Level 0 in cuss means "unlikely to be profane", and holds words such as "fire" and "banana".
  const isListed = (word: string): boolean =>
    !allowed.has(word) && (blocked.has(word) || (Object.hasOwn(cuss, word) && cuss[word] > 0));

  const allowsTerm = (term: string): boolean => {
    if (allowed.has(term)) return true;
    const [usual] = sensesOf(wordnet, term);
    const singular = term.replace(/(?<=\w{3})s$/, '');
    return !isListed(term) && !isListed(singular) && (!usual || allowsMeaning(usual.synset));
  };

  return {
    allowsMeaning,
    allowsWord(word: string): boolean {
      if (/^\p{L}*$/u.test(word)) return allowsTerm(word);
      const parts = partsOf(word);
      return allowed.has(parts.join(' ')) || [word, ...stretchesOf(parts)].every(allowsTerm);
    },
  };
}
