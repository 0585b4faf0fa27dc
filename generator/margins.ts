import { isWordplay } from '../game/category.ts';
import { groupBy } from '../game/collections.ts';
import { labelWords } from '../game/word-forms.ts';
import { sensesOf } from './lexicon/wordnet.ts';
import type { Find, Ground } from './miners/miner.ts';
import { ranked } from './space.ts';

/** A word this near to the middle of a category might be argued into it. */
const CLOSE_TO_MIDDLE = 3.2;

/** A word this near to one member is nearly that member, and may fit for the same reason. */
const CLOSE_TO_MEMBER = 4.2;

/** A near miss has to be near enough to tempt. */
const NEAR_ENOUGH = 3.4;
const MOST_NEAR_MISSES = 6;

/** Classes of thing that nobody mistakes for one another. Animals and plants are also foods. */
const DISTINCT_CLASSES = ['person', 'artifact', 'animal', 'location'];

/** Words that the matrix puts too near to a category for them to share its board, but for the `safe` ones. */
export function closeWords(find: Find, safe: string[], { space }: Ground): string[] {
  if (isWordplay(find.kind)) return [];
  // In a plain set, a member's usual neighbours ("fir" for the "palm" of a hand) are the very traps.
  const isLoose = find.kind === 'sideways' || find.kind === 'theme';
  const nearlyMembers = (isLoose ? find.words : []).flatMap((member) => {
    const neighbours = space.neighbours(member);
    const end = neighbours.findIndex((word) => space.nearness(member, word) < CLOSE_TO_MEMBER);
    return end < 0 ? neighbours : neighbours.slice(0, end);
  });
  return [...space.around(find.words, CLOSE_TO_MIDDLE), ...nearlyMembers].filter(
    (word) => !safe.includes(word),
  );
}

/** Words near to a set of things but of a different sort in every sense: "drummer" beside "tuba". */
export function nearMisses({ kind, words }: Find, { lexicon: { wordnet }, space }: Ground): string[] {
  if (kind !== 'kinds') return [];
  const classesOf = (word: string): string[] =>
    sensesOf(wordnet, word).flatMap(({ synset }) => (synset.pos === 'noun' ? [synset.lexicalClass] : []));
  const votes = groupBy(words, (word) => classesOf(word)[0]);
  const [sort] = ranked(votes.keys(), (lexicalClass) => votes.get(lexicalClass)?.length ?? 0);
  if (!DISTINCT_CLASSES.includes(sort) || !words.every((word) => classesOf(word).includes(sort))) return [];

  const theirs = new Set(words.map((word) => classesOf(word)[0]));
  const isOtherSort = (word: string): boolean => {
    const [usual] = sensesOf(wordnet, word);
    return (
      usual?.synset.pos === 'noun' &&
      DISTINCT_CLASSES.includes(usual.synset.lexicalClass) &&
      !classesOf(word).some((lexicalClass) => theirs.has(lexicalClass))
    );
  };
  const toMiddle = space.nearnessTo(words);
  const candidates = space.around(words, NEAR_ENOUGH);
  // A drummer is defined by a drum. A mustang is near cars only because it is one, in a sense that WordNet lacks.
  const isTiedByMeaning = (word: string): boolean =>
    labelWords(sensesOf(wordnet, word)[0].synset.definition).some(
      (other) => other !== word && toMiddle(other) >= NEAR_ENOUGH,
    );
  return ranked(candidates.filter(isOtherSort).filter(isTiedByMeaning), toMiddle).slice(0, MOST_NEAR_MISSES);
}
