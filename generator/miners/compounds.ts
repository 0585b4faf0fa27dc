import { GROUP_SIZE } from '../../game/board.ts';
import { groupBy } from '../../game/collections.ts';
import { countOf, isNoun, type Lexicon } from '../lexicon/lexicon.ts';
import { soundOf, withoutStress } from '../lexicon/sounds.ts';
import { sensesOf } from '../lexicon/wordnet.ts';
import { ranked } from '../space.ts';
import { type Find, type Ground, trimmed } from './miner.ts';

/** Two words that make one, and how well known the result is: 1 or more will do for a member. */
interface Pair {
  first: string;
  second: string;
  fame: number;
  /** Written as two words. Many such entries are terms that nobody says: "table mustard". */
  isPhrase?: boolean;
}

/** Words that are mostly prefixes, suffixes or particles. They join to anything, so they make no aha. */
const AFFIXES = new Set(
  `able age ant ate con counter dis ess est extra for fore ful hood ing inter ion ish ism ist ive let less like
  man men woman ment mid mini mis ness non out over per pre pro semi ship some sub super the ding ting ward wise under
  off down back way any ever every there here where who how with one thing self micro multi anti auto bio para`.split(
    /\s+/,
  ),
);

/** A closed compound is known if SUBTLEX has it this often; a phrase, if WordNet's glosses do. */
const KNOWN_COMPOUND = 6;
const KNOWN_PHRASE = 2;

const EVERYDAY_LENGTH = 7;
const EVERYDAY_COUNT = 200;

/** A rarer stem is usually an accident of spelling: "imp" in "impact" and "implode". */
const STEM_COUNT = 100;

/** The phrases that people say name things and pastimes. The rest are terms: "animal tissue", "par value". */
const PHRASE_CLASSES = ['artifact', 'food', 'act', 'person', 'time'];

/** Words that follow or lead the same word: FIRE___, ___BALL. */
export function mineCompounds(ground: Ground): Find[] {
  const pairs = [...closedCompounds(ground), ...setPhrases(ground)];
  return [...groupsAround(ground, pairs, 'first'), ...groupsAround(ground, pairs, 'second')];
}

function groupsAround({ words: listed, lexicon }: Ground, pairs: Pair[], shared: 'first' | 'second'): Find[] {
  const blank = shared === 'first' ? 'second' : 'first';
  return [...groupBy(pairs, (pair) => pair[shared])].flatMap(([stem, group]): Find[] => {
    if (AFFIXES.has(stem) || countOf(lexicon, stem) < STEM_COUNT || !lexicon.decency.allowsWord(stem))
      return [];
    const known = group.filter(
      (pair) => pair.fame >= 1 && listed.has(pair[blank]) && isBareWord(pair[blank]),
    );
    const words = [...new Set(ranked(known, (pair) => pair.fame).map((pair) => pair[blank]))];
    if (words.length < GROUP_SIZE) return [];
    const label = shared === 'first' ? `${stem.toUpperCase()}___` : `___${stem.toUpperCase()}`;
    const sure = known.filter(({ isPhrase }) => !isPhrase).map((pair) => pair[blank]);
    return [trimmed({ label, kind: 'compound', words, also: group.map((pair) => pair[blank]), sure })];
  });
}

/** "Keeping" and "sighted" make dull tiles that give the game away. */
function isBareWord(word: string): boolean {
  return !AFFIXES.has(word) && !/^.{3,}(ing|[^e]ed)$/.test(word);
}

function* closedCompounds({ words: listed, lexicon }: Ground): Generator<Pair> {
  const isWord = (text: string): boolean => lexicon.wordnet.senses.has(text) && countOf(lexicon, text) > 0;
  for (const whole of new Set([...lexicon.frequencies.keys(), ...lexicon.wordnet.senses.keys()])) {
    if (!/^[a-z]{6,}$/.test(whole)) continue;
    for (let cut = 3; cut <= whole.length - 3; cut++) {
      const [first, second] = [whole.slice(0, cut), whole.slice(cut)];
      if (!listed.has(first) && !listed.has(second)) continue;
      if (!isWord(first) || !isWord(second)) continue;
      // "Shortstop" is short + stop, not shorts + top.
      const isMiscut = first.endsWith('s') && isWord(first.slice(0, -1)) && isWord(`s${second}`);
      const isReal =
        !isMiscut &&
        isPlainWord(lexicon, whole) &&
        (soundsLikeBoth(whole, first, second) || meansOne(lexicon, whole, first, second));
      yield {
        first,
        second,
        fame: isReal ? (countOf(lexicon, whole) + countOf(lexicon, `${whole}s`)) / KNOWN_COMPOUND : 0,
      };
    }
  }
}

/** "Constable" is not con + stable: a true compound keeps the sound and the stress of both halves. */
function soundsLikeBoth(whole: string, first: string, second: string): boolean {
  const [sound, head, tail] = [whole, first, second].map(soundOf);
  if (!sound || !head || !tail || (sound.match(/[12]/g)?.length ?? 0) < 2) return false;
  return withoutStress(sound) === withoutStress(`${head} ${tail}`);
}

/** Where the sounds are not on record, a half in the definition shows it: a "doghouse" is "for a dog". */
function meansOne(lexicon: Lexicon, whole: string, ...halves: string[]): boolean {
  const defining = sensesOf(lexicon.wordnet, whole)[0].synset.definition.split(/\W+/);
  return (
    halves.every((half) => isEverydayNoun(lexicon, half)) && halves.some((half) => defining.includes(half))
  );
}

function* setPhrases({ words: listed, lexicon }: Ground): Generator<Pair> {
  const [uses, openers] = [new Map<string, number>(), new Set<string>()];
  for (const lemma of lexicon.wordnet.senses.keys()) {
    const [, first, second] = /^([a-z]{3,})[ -]([a-z]{3,})$/.exec(lemma) ?? [];
    if (!listed.has(first) && !listed.has(second)) continue;
    uses.set(lemma, 0);
    openers.add(first);
  }
  for (const { gloss } of lexicon.wordnet.synsets.values()) {
    const words = gloss.split(' ');
    for (let index = 1; index < words.length; index++) {
      if (!openers.has(words[index - 1])) continue;
      const phrase = `${words[index - 1]} ${words[index]}`;
      const count = uses.get(phrase);
      if (count !== undefined) uses.set(phrase, count + 1);
    }
  }
  for (const [phrase, count] of uses) {
    const [first, second] = phrase.split(/[ -]/);
    const isIdiom =
      isPlainWord(lexicon, phrase) &&
      PHRASE_CLASSES.includes(sensesOf(lexicon.wordnet, phrase)[0].synset.lexicalClass) &&
      isNoun(lexicon, phrase) &&
      [first, second].every((half) => isEverydayNoun(lexicon, half));
    // A phrase ranks below any closed compound, since the glosses favour what scientists say.
    yield { first, second, fame: isIdiom && count >= KNOWN_PHRASE ? 2 - 1 / count : 0, isPhrase: true };
  }
}

/** Short and common, as both halves of "tennis court" are and those of "nervous system" are not. */
function isEverydayNoun(lexicon: Lexicon, word: string): boolean {
  return isNoun(lexicon, word) && word.length <= EVERYDAY_LENGTH && countOf(lexicon, word) >= EVERYDAY_COUNT;
}

/** In the dictionary, decent, and not a name. */
function isPlainWord(lexicon: Lexicon, text: string): boolean {
  const isPlain = sensesOf(lexicon.wordnet, text).some(({ synset }) => synset.lemmas.includes(text));
  return isPlain && lexicon.decency.allowsWord(text);
}
