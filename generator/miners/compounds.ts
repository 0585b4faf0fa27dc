import { GROUP_SIZE } from '../../game/board.ts';
import { groupBy } from '../../game/collections.ts';
import { countOf, isNoun, type Lexicon } from '../lexicon/lexicon.ts';
import { soundOf, withoutStress } from '../lexicon/sounds.ts';
import { sensesOf } from '../lexicon/wordnet.ts';
import { ranked } from '../space.ts';
import { type Find, type Ground, trimmed } from './miner.ts';
import { pluralForm } from './wording.ts';

/** Two words that make one, and how well known the result is: 1 or more will do for a member. */
interface Pair {
  first: string;
  second: string;
  fame: number;
  /** Whether it needs no review. No phrase is sure, since many are terms that nobody says: "table mustard". */
  isSure?: boolean;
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

/** With no review it must be better known, and far better if most of its uses are as a name: "Havelock". */
const SURE_FAME = 1.5;
const SURE_NAME_FAME = 8;

const EVERYDAY_LENGTH = 7;
const EVERYDAY_COUNT = 200;

/** A rarer stem is usually an accident of spelling: "imp" in "impact" and "implode". */
const STEM_COUNT = 100;

/** The phrases that people say name things and pastimes. The rest are terms: "animal tissue", "par value". */
const PHRASE_CLASSES = ['artifact', 'food', 'act', 'person', 'time'];

/** Words that follow or lead the same word: FIRE___, ___BALL. */
export function mineCompounds(ground: Ground): Find[] {
  const lemmas = new Set(ground.lexicon.wordnet.senses.keys());
  const pairs = [...closedCompounds(ground, lemmas), ...setPhrases(ground, lemmas)];
  return [...groupsAround(ground, pairs, 'first'), ...groupsAround(ground, pairs, 'second')];
}

function groupsAround({ words: listed, lexicon }: Ground, pairs: Pair[], shared: 'first' | 'second'): Find[] {
  const blank = shared === 'first' ? 'second' : 'first';
  return [...groupBy(pairs, (pair) => pair[shared])].flatMap(([stem, group]): Find[] => {
    if (group.length < GROUP_SIZE || AFFIXES.has(stem) || countOf(lexicon, stem) < STEM_COUNT) return [];
    const known = group.filter(
      (pair) => pair.fame >= 1 && listed.has(pair[blank]) && isBareWord(pair[blank]),
    );
    const words = [...new Set(ranked(known, (pair) => pair.fame).map((pair) => pair[blank]))];
    if (words.length < GROUP_SIZE || !lexicon.decency.allowsWord(stem)) return [];
    const label = shared === 'first' ? `${stem.toUpperCase()}___` : `___${stem.toUpperCase()}`;
    const sure = known.filter(({ isSure }) => isSure).map((pair) => pair[blank]);
    return [trimmed({ label, kind: 'compound', words, also: group.map((pair) => pair[blank]), sure })];
  });
}

/** "Keeping" and "sighted" make dull tiles that give the game away. */
function isBareWord(word: string): boolean {
  return !AFFIXES.has(word) && !/^.{3,}(ing|[^e]ed)$/.test(word);
}

function* closedCompounds({ words: listed, lexicon }: Ground, lemmas: Set<string>): Generator<Pair> {
  const isLong = (text: string): boolean => /^[a-z]{6,}$/.test(text);
  const said = [...lexicon.frequencies.keys()];
  const known = new Set(said.filter((text) => lemmas.has(text)));
  const isWord = (text: string): boolean => known.has(text);
  for (const whole of new Set([...said.filter(isLong), ...[...lemmas].filter(isLong)])) {
    for (let cut = 3; cut <= whole.length - 3; cut++) {
      const first = whole.slice(0, cut);
      if (!isWord(first)) continue;
      const second = whole.slice(cut);
      if (!isWord(second) || !(listed.has(first) || listed.has(second))) continue;
      // "Shortstop" is short + stop, not shorts + top.
      const isMiscut = first.endsWith('s') && isWord(first.slice(0, -1)) && isWord(`s${second}`);
      const fame = (countOf(lexicon, whole) + countOf(lexicon, `${whole}s`)) / KNOWN_COMPOUND;
      const isReal =
        fame >= 1 &&
        !isMiscut &&
        isPlainWord(lexicon, whole) &&
        (soundsLikeBoth(whole, first, second) || meansOne(lexicon, whole, first, second));
      const isSure = isReal && fame >= (isMostlyName(lexicon, whole) ? SURE_NAME_FAME : SURE_FAME);
      yield { first, second, fame: isReal ? fame : 0, isSure };
    }
  }
}

/** "Firefly" has a capital more often than not, but "fireflies" shows that it is an everyday word too. */
function isMostlyName({ frequencies }: Lexicon, word: string): boolean {
  return [word, pluralForm(word)].every((form) => frequencies.get(form)?.capitalised !== false);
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

function* setPhrases({ words: listed, lexicon }: Ground, lemmas: Set<string>): Generator<Pair> {
  const phrases = [...lemmas]
    .filter((lemma) => /^[a-z]{3,}[ -][a-z]{3,}$/.test(lemma))
    .map((text) => ({ text, halves: text.split(/[ -]/) }))
    .filter(({ halves }) => halves.some((half) => listed.has(half)));
  const everyday = phrases.filter(({ halves }) => halves.every((half) => isEverydayNoun(lexicon, half)));
  const uses = usesInGlosses(
    lexicon,
    everyday.map(({ text }) => text),
  );

  for (const { text, halves } of phrases) {
    const count = uses.get(text) ?? 0;
    const isIdiom =
      count >= KNOWN_PHRASE &&
      isPlainWord(lexicon, text) &&
      PHRASE_CLASSES.includes(sensesOf(lexicon.wordnet, text)[0].synset.lexicalClass) &&
      isNoun(lexicon, text);
    // A phrase ranks below any closed compound, since the glosses favour what scientists say.
    yield { first: halves[0], second: halves[1], fame: isIdiom ? 2 - 1 / count : 0 };
  }
}

/** How often each of some two-word phrases stands between spaces. Splitting every gloss is twice as slow. */
function usesInGlosses({ wordnet }: Lexicon, phrases: string[]): Map<string, number> {
  const uses = new Map(phrases.map((phrase) => [phrase, 0]));
  const canBeHalf = (length: number): boolean => length >= 3 && length <= EVERYDAY_LENGTH;
  for (const { gloss } of wordnet.synsets.values()) {
    for (let start = 0, gap = gloss.indexOf(' '); gap >= 0; ) {
      const next = gloss.indexOf(' ', gap + 1);
      const end = next < 0 ? gloss.length : next;
      if (canBeHalf(gap - start) && canBeHalf(end - gap - 1)) {
        const phrase = gloss.slice(start, end);
        const count = uses.get(phrase);
        if (count !== undefined) uses.set(phrase, count + 1);
      }
      start = gap + 1;
      gap = next;
    }
  }
  return uses;
}

/** Short and common, as both halves of "tennis court" are and those of "nervous system" are not. */
function isEverydayNoun(lexicon: Lexicon, word: string): boolean {
  return word.length <= EVERYDAY_LENGTH && countOf(lexicon, word) >= EVERYDAY_COUNT && isNoun(lexicon, word);
}

/** In the dictionary, decent, and not a name. */
function isPlainWord(lexicon: Lexicon, text: string): boolean {
  const isPlain = sensesOf(lexicon.wordnet, text).some(({ synset }) => synset.lemmas.includes(text));
  return isPlain && lexicon.decency.allowsWord(text);
}
