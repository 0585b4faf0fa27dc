import { indexBy } from '../../game/collections.ts';
import { countOf, isNoun } from '../lexicon/lexicon.ts';
import { related, type Synset, sensesOf } from '../lexicon/wordnet.ts';
import { type Find, type Ground, trimmed } from './miner.ts';
import { pluralForm, pluralOf } from './wording.ts';

/** Subjects that have a vocabulary of their own. */
const SUBJECT_CLASSES = ['act', 'artifact', 'animal', 'food', 'plant', 'body', 'phenomenon', 'object'];
const FEWEST = 5;

/** A subject is said often enough to be known, and defines few enough words to be narrow. */
const SUBJECT_COUNT = 150;
const BROADEST = 90;

/** "To do with muscles" but "to do with smoke": a plural is used if it is said this often for each singular. */
const OFTEN_PLURAL = 0.15;

/** Least nearness between a member and its subject. */
const TIGHT = 3.6;

/** Tight knots of neighbours in the matrix, named by the one neighbour that defines the others. */
export function mineClusters(ground: Ground): Find[] {
  const { lexicon, space } = ground;
  const subjects = [...ground.words].filter(
    (word) =>
      countOf(lexicon, word) >= SUBJECT_COUNT &&
      isNoun(lexicon, word) &&
      SUBJECT_CLASSES.includes(sensesOf(lexicon.wordnet, word)[0].synset.lexicalClass),
  );
  const mentions = indexDefinitions(ground, new Set([...subjects, ...subjects.map(pluralForm)]));
  return subjects.flatMap((subject) => {
    const [usual] = sensesOf(lexicon.wordnet, subject);
    const defined = new Set([subject, pluralForm(subject)].flatMap((form) => mentions.get(form) ?? []));
    if (defined.size > BROADEST) return [];

    const neighbours = space.neighbours(subject);
    const isMember = (word: string): boolean =>
      defined.has(word) &&
      space.nearness(subject, word) >= TIGHT &&
      !word.includes(subject) &&
      isNoun(lexicon, word) &&
      !isSibling(ground, word, usual.synset);
    const words = neighbours.filter(isMember);
    if (words.length < FEWEST) return [];
    const isCounted =
      usual.synset.lexicalClass === 'artifact' ||
      countOf(lexicon, pluralForm(subject)) >= OFTEN_PLURAL * countOf(lexicon, subject);
    const label = `To do with ${(isCounted && pluralOf(lexicon, subject)) || subject}`;
    // Being to do with something is so loose a bond that no cluster is trusted without a review.
    return [trimmed({ label, kind: 'cluster', words, also: [...defined, ...neighbours], sure: [] })];
  });
}

/** For each subject, the listed words that have it in a definition or as a field of study. */
function indexDefinitions(
  { words, lexicon: { wordnet } }: Ground,
  subjects: Set<string>,
): Map<string, string[]> {
  return indexBy(words, (word) => {
    const text = sensesOf(wordnet, word)
      .filter(({ rank }) => rank <= 2)
      .flatMap(({ synset }) => [
        synset.definition,
        ...related(wordnet, synset, 'topic').flatMap((t) => t.lemmas),
      ]);
    return new Set(
      text
        .join(' ')
        .match(/[a-z]+/g)
        ?.filter((part) => subjects.has(part)),
    );
  });
}

/** A cello is defined by a violin, and a sofa is a couch, but neither is "to do with" the other. */
function isSibling({ lexicon: { wordnet } }: Ground, word: string, subject: Synset): boolean {
  const family = [subject, ...related(wordnet, subject, 'hypernym')];
  return sensesOf(wordnet, word).some(({ synset }) =>
    [synset, ...related(wordnet, synset, 'hypernym').filter((parent) => parent !== subject)].some((meaning) =>
      family.includes(meaning),
    ),
  );
}
