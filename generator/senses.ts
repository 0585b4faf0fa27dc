import { type Category, isPlain } from '../game/category.ts';
import { groupBy, remembering } from '../game/collections.ts';
import { baseForms, labelWords } from '../game/word-forms.ts';
import { countOf } from './lexicon/lexicon.ts';
import { related, type Sense, type Synset, sensesOf } from './lexicon/wordnet.ts';
import type { Ground } from './miners/miner.ts';
import { ranked } from './space.ts';

interface Scored {
  synset: Synset;
  score: number;
  /** Of the word's tagged uses. */
  share: number;
}

/** The likeliest sense must be this near to its group, and this much nearer than any unlike it. */
const LIKENESS = 3.2;
const LEAD = 1;

/** WordNet's rare senses often suit a group by chance (a cake of soap), so they must beat the usual one by more. */
const LEAD_OVER_USUAL = 2.6;

/** In a sideways group the others are weak evidence, so a rare sense needs more, and even the usual one some. */
const SIDEWAYS_LEAD = 2;
const USUAL_LIKENESS = 1.5;

/** What a sense gains, in nearness, for each other member that is of its family in WordNet, up to two. */
const KIN_GAIN = 1.2;

/** What a sense gains for being all of the word's tagged uses. */
const USUAL_GAIN = 1;

/** A word is taken in its usual sense, with no support from its group, if that is this share of its uses. */
export const NEARLY_ALWAYS = 0.9;

/** Words said more often than this say nothing of a subject. */
const EMPTY_COUNT = 20_000;

/** Tells which of its meanings a word has. Both functions give undefined rather than a guess. */
export interface Senses {
  /** The meaning that has at least this share of a word's uses. */
  usualSense(word: string, share: number): Synset | undefined;
  sensesFor(category: Category): (word: string) => Synset | undefined;
}

export function createSenses({ lexicon, space }: Ground): Senses {
  const { wordnet } = lexicon;
  const formsOf = remembering(baseForms);
  const sensesIn = remembering((word: string): Sense[] =>
    formsOf(word).flatMap((form) =>
      sensesOf(wordnet, form).filter(({ synset }) => synset.lemmas.includes(form) || form === word),
    ),
  );
  const tellingForm = remembering(
    (word: string) => (countOf(lexicon, word) < EMPTY_COUNT && baseForms(word).find(space.has)) || '',
  );
  const telling = (text: string): string[] => labelWords(text).map(tellingForm).filter(Boolean);
  const cluesIn = remembering(telling);
  const subjectOf = remembering((synset: Synset): string[] => {
    const names = [synset, ...related(wordnet, synset, 'hypernym', 'topic')].map(({ lemmas }) =>
      lemmas.join(),
    );
    return telling([synset.definition, ...names].join());
  });
  /** The words that tell what a sense is about, but for the word itself. */
  const signatures = remembering((word: string): string[][] => {
    const forms = formsOf(word);
    return sensesIn(word).map(({ synset }) => subjectOf(synset).filter((other) => !forms.includes(other)));
  });
  const family = remembering((synset: Synset): Synset[] => [
    synset,
    ...related(wordnet, synset, 'hypernym', 'similar'),
  ]);
  const familiesOf = remembering(
    (word: string) => new Set(sensesIn(word).flatMap(({ synset }) => family(synset))),
  );
  const shareOf = (sense: Sense, senses: Sense[]): number =>
    sense.uses / (senses.reduce((sum, { uses }) => sum + uses, 0) || 1);

  const usualSense = (word: string, share: number): Synset | undefined => {
    const senses = sensesIn(word);
    return senses.find((sense) => senses.length === 1 || shareOf(sense, senses) >= share)?.synset;
  };
  /** The senses of a word by how well they suit its group, best first. */
  const scoresAmong = (word: string, { label, kind, words, notes = {} }: Category): Scored[] => {
    const [senses, forms, others] = [sensesIn(word), formsOf(word), words.filter((other) => other !== word)];
    // With no rival, a sense needs no score in a plain group.
    if (senses.length === 0 || (senses.length === 1 && isPlain(kind)))
      return senses.map(({ synset }) => ({ synset, share: 1, score: 0 }));
    const clues = [...cluesIn(label), ...(Object.hasOwn(notes, word) ? telling(notes[word]) : [])];
    const likeness = space.likenessTo([...others, ...clues].filter((clue) => !forms.includes(clue)));
    const subjects = signatures(word);
    const families = others.map(familiesOf);
    const scored = senses.map((sense, place): Scored => {
      const { synset } = sense;
      const relatives = family(synset);
      const kin = families.filter((theirs) => relatives.some((relative) => theirs.has(relative)));
      const subject = likeness(subjects[place]);
      const share = shareOf(sense, senses);
      return { synset, share, score: subject + KIN_GAIN * Math.min(2, kin.length) + USUAL_GAIN * share };
    });
    return ranked(scored, ({ score }) => score);
  };
  const sensesFor = (category: Category): ((word: string) => Synset | undefined) => {
    // A sideways group takes each word in a sense of its own, and in "Kinds of beetle" tiger has none.
    if (!isPlain(category.kind) && /^kinds of /i.test(category.label)) return () => undefined;
    const scoresOf = remembering((word: string) => scoresAmong(word, category));
    // A group's words are nearly always one part of speech, which the members vote on.
    const votes = groupBy(
      category.words.flatMap((word) => scoresOf(word)[0] ?? []),
      ({ synset }) => synset.pos,
    );
    const [pos] = ranked(votes.keys(), (part) => votes.get(part)?.length ?? 0);
    return (word) => {
      const [best, next] = scoresOf(word).filter(({ synset }) => synset.pos === pos);
      const usual = scoresOf(word).find(({ synset }) => synset === sensesIn(word)[0].synset);
      if (!best || (usual && usual !== best && best.score - usual.score < LEAD_OVER_USUAL)) return undefined;
      return isSure(category, best, next, scoresOf(word).length) ? best.synset : undefined;
    };
  };
  return { usualSense, sensesFor };
}

/** Whether the best of a word's `count` senses stands out enough from the next in its part of speech. */
function isSure({ kind }: Category, best: Scored, next: Scored | undefined, count: number): boolean {
  const leadsBy = (lead: number): boolean =>
    next !== undefined && best.score >= LIKENESS && best.score - next.score >= lead;
  if (isPlain(kind)) return !next || leadsBy(LEAD);
  return best.share >= NEARLY_ALWAYS || count === 1 ? best.score >= USUAL_LIKENESS : leadsBy(SIDEWAYS_LEAD);
}
