import { type Category, isPlain, isWordplay, PLAIN_SPOT } from '../../game/category.ts';
import { groupBy, indexBy, remembering } from '../../game/collections.ts';
import { reach, related, type Synset, sensesOf } from '../lexicon/wordnet.ts';
import { membersOf } from '../miners/members.ts';
import type { Ground } from '../miners/miner.ts';
import { LONG_LIST } from './choose.ts';
import type { Digger, Lead } from './digger.ts';
import type { Fitted } from './fit.ts';
import type { Forms } from './forms.ts';
import type { Pupil } from './pupil.ts';

/** Nobody has checked which other words fit these groups, so far less nearness than usual keeps a word off their boards. */
const CLOSE_TO_MIDDLE = 2.5;

/** A meaning or a written group is a group's own subject if this many of its members have it. */
const FEWEST_SHARED = 2;

/** A meaning with more kinds than this is no subject: "person", "move". */
const BROADEST = 150;

/** Makes a function that turns a group into a category, with all the words that must stay off its board. */
export function createFencer(
  listed: string[],
  groups: Fitted[],
  ground: Ground,
  forms: Forms,
  pupil: Pupil,
  written: Digger,
): (group: Fitted) => Category {
  const { lexicon, space } = ground;
  const inPlay = new Set([...listed, ...groups.flatMap(({ words }) => words)]);
  const basesOf = (word: string): string[] => [
    ...forms.of(word).map(({ base }) => base),
    ...word.split(/[ -]/),
  ];
  const strangers = [...inPlay].filter((word) => !ground.words.has(word) || listed.includes(word));
  const formsInPlay = indexBy(strangers, (word) => new Set(basesOf(word)));
  // In a long list, so many words are measured against so many groups that those with neighbours on record must make do with them.
  const strangeBases = [...formsInPlay.keys()].filter(
    (base) => listed.length <= LONG_LIST || !ground.words.has(base),
  );

  const familiesOf = remembering(
    (word: string) =>
      new Set(
        sensesOf(lexicon.wordnet, word).flatMap(({ synset }) => [
          synset,
          ...related(lexicon.wordnet, synset, 'hypernym', 'similar'),
        ]),
      ),
  );
  const kinOf = remembering((synset: Synset): string[] => {
    const kin = [synset, ...related(lexicon.wordnet, synset, 'similar', 'hyponym')];
    const deeper = kin.length > BROADEST / 4 ? [] : [...reach(lexicon.wordnet, synset, 'hyponym', 2).keys()];
    return kin.length > BROADEST ? [] : [...kin, ...deeper].flatMap(({ lemmas }) => lemmas);
  });
  const closeTo = remembering(({ words, close }: Lead): string[] => {
    const toMiddle = space.nearnessTo(words);
    const near = strangeBases.filter((word) => toMiddle(word) >= CLOSE_TO_MIDDLE);
    const siblings = shared(words, written).flatMap((other) => (isPlain(other.kind) ? other.words : []));
    // A category of the data folder is fenced from the folder's other words already.
    const others = close
      ? []
      : [...space.around(words, CLOSE_TO_MIDDLE), ...shared(words, familiesOf).flatMap(kinOf)];
    return [...near, ...siblings, ...others];
  });

  /** To someone who is unsure of a word, its opposite is the likeliest mistake. */
  const oppositesOf = ({ kind, words }: Lead): string[] => {
    const meanings = kind === 'synonyms' ? shared(words, familiesOf, words.length / 3) : [];
    const opposites = meanings.flatMap((meaning) => related(lexicon.wordnet, meaning, 'opposite'));
    return membersOf(ground, opposites).flatMap(({ word, usual }) =>
      usual && pupil.knows(word) ? word : [],
    );
  };

  return ({ lead, ending, label, kind, origin, words, spot, wit, suitsPupil, notes = {} }) => {
    const taken = new Set(words);
    const take = (candidates: string[]): string[] =>
      candidates
        .concat(...candidates.map((word) => formsInPlay.get(word)).filter((found) => found !== undefined))
        .filter(
          (word) => (ground.words.has(word) || inPlay.has(word)) && !taken.has(word) && taken.add(word),
        );
    const also = take([...lead.words, ...lead.also, ...(lead.fits ? strangers.filter(lead.fits) : [])]);
    const near = [...(lead.near ?? []), ...oppositesOf(lead)].filter(
      (miss) => ending === '' && lexicon.decency.allowsWord(miss) && !taken.has(miss) && taken.add(miss),
    );
    const close = take([...(lead.close ?? []), ...(isWordplay(kind) ? [] : closeTo(lead))]);
    const only = <Value>(record: Record<string, Value>, keys: string[]): Record<string, Value> =>
      Object.fromEntries(Object.entries(record).filter(([word]) => keys.includes(word)));
    const child = suitsPupil ? words : [];
    return {
      label,
      kind,
      origin,
      words,
      also,
      close,
      near,
      spot,
      wit,
      child,
      // A learner may well take two words of another set for the start of a group.
      bait: isPlain(kind) && spot <= PLAIN_SPOT ? words : [],
      beside: only(lead.beside ?? {}, near),
      notes: only(notes, words),
    };
  };
}

function shared<Subject>(
  words: string[],
  subjectsOf: (word: string) => Iterable<Subject>,
  fewest = 0,
): Subject[] {
  const meetings = groupBy(
    words.flatMap((word) => [...subjectsOf(word)]),
    (subject) => subject,
  );
  return [...meetings].flatMap(([subject, times]) =>
    times.length >= Math.max(FEWEST_SHARED, fewest) ? [subject] : [],
  );
}
