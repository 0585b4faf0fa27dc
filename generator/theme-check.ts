import { type Finding, findingOn } from '../catalog/finding.ts';
import type { Theme } from '../catalog/themes.ts';
import { GROUP_SIZE } from '../game/board.ts';
import { isPlain } from '../game/category.ts';
import { isPlayable } from './lexicon/lexicon.ts';
import { reach, type Synset, sensesOf } from './lexicon/wordnet.ts';
import type { Ground } from './miners/miner.ts';
import { nearnessToOthers } from './space.ts';

/** A member no nearer than this to the others has no support from the matrix. */
const STRANGER = 0.5;

/** An outsider this near to the middle of a theme probably fits it. */
const INSIDER = 4.5;

/** How far up WordNet's tree two members may meet and still be the same sort of thing. */
const KINSHIP_STEPS = 2;

/** Why a theme, or a member of it, cannot be dealt from this word list. */
export function checkMembers(theme: Theme, ground: Ground): Finding[] {
  const { label, words, place } = theme;
  const needs = (count: number): string =>
    `It has ${count} of the ${GROUP_SIZE} that a group needs, so it is not dealt.`;
  if (words.length < GROUP_SIZE)
    return [
      {
        ...place,
        problem: 'theme with too few words',
        label,
        words,
        advice: `${needs(words.length)} Add more.`,
      },
    ];

  const missing = words.filter((word) => !ground.words.has(word));
  const unlisted = missing.filter((word) => isPlayable(word, ground.lexicon));
  const unfit = missing.filter((word) => !unlisted.includes(word));
  const [left, remedy] = [
    words.length - missing.length,
    'Check the spelling of these, or add them to words.csv.',
  ];
  return [
    ...(left < GROUP_SIZE
      ? findingOn(theme, 'theme with too few listed words', missing, `${needs(left)} ${remedy}`)
      : findingOn(theme, 'theme member not in the word list', unlisted, remedy)),
    ...findingOn(
      theme,
      'theme member that cannot be a tile',
      unfit,
      'A member is one word of 3 to 15 letters that is not blocked. Replace it.',
    ),
  ];
}

/** What the matrix and the lexicon have to say against a theme. They are often wrong. */
export function doubtTheme(theme: Theme, ground: Ground): Finding[] {
  const { kind, words, also, close = [], near = [] } = theme;
  const judged = words.filter((word) => ground.words.has(word) && ground.space.has(word));
  // Sideways themes and wordplay are meant to look unrelated, so neither source can judge them.
  if (!isPlain(kind) || judged.length < GROUP_SIZE) return [];
  const placed = [...words, ...also, ...close, ...near];
  const insiders = ground.space
    .around(judged, INSIDER)
    .filter((word) => ground.words.has(word) && !placed.includes(word));
  const strangers = judged.filter((word) => isDoubtful(word, judged, ground));
  return [
    ...findingOn(
      theme,
      'doubtful theme member',
      strangers,
      'It seems unlike the others. Remove it unless it fits.',
    ),
    ...findingOn(theme, 'likely missing also word', insiders, 'Put those that fit under "also".'),
  ];
}

function isDoubtful(word: string, members: string[], { space, lexicon: { wordnet } }: Ground): boolean {
  if (nearnessToOthers(space, members, word) > STRANGER) return false;
  const familyOf = (member: string): Synset[] =>
    sensesOf(wordnet, member).flatMap(({ synset }) => [
      synset,
      ...reach(wordnet, synset, 'hypernym', KINSHIP_STEPS).keys(),
    ]);
  const family = new Set(familyOf(word));
  return !members.some((other) => other !== word && familyOf(other).some((synset) => family.has(synset)));
}
