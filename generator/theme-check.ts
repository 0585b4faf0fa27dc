import type { Theme } from '../catalog/themes.ts';
import { GROUP_SIZE } from '../game/board.ts';
import { reach, type Synset, sensesOf } from './lexicon/wordnet.ts';
import type { Ground } from './miners/miner.ts';
import type { Finding } from './report.ts';
import { nearnessToOthers } from './space.ts';

/** A member no nearer than this to the others has no support from the matrix. */
const STRANGER = 0.5;

/** An outsider this near to the middle of a theme probably fits it. */
const INSIDER = 4.5;

/** How far up WordNet's tree two members may meet and still be the same sort of thing. */
const KINSHIP_STEPS = 2;

/** What the word list, the matrix and the lexicon have to say against a theme. */
export function checkTheme(theme: Theme, ground: Ground): Finding[] {
  const { label, kind, words, also } = theme;
  const playable = words.filter((word) => ground.words.has(word));
  const unlisted = words.filter((word) => !ground.words.has(word));
  if (playable.length < GROUP_SIZE) {
    return [{ problem: 'theme with too few listed words', label, words: unlisted }];
  }
  // Sideways themes and wordplay are meant to look unrelated, so neither source can judge them.
  const judged = ['kinds', 'parts', 'synonyms', 'theme'].includes(kind)
    ? playable.filter(ground.space.has)
    : [];
  const toMiddle = ground.space.nearnessTo(judged);
  const findings: Finding[] = [
    { problem: 'theme member not in the word list', label, words: unlisted },
    {
      problem: 'doubtful theme member',
      label,
      words: judged.filter((word) => isDoubtful(word, judged, ground)),
    },
    {
      problem: 'likely missing also word',
      label,
      words: [...new Set(judged.flatMap(ground.space.neighbours))].filter(
        (word) => toMiddle(word) >= INSIDER && !words.includes(word) && !also.includes(word),
      ),
    },
  ];
  return findings.filter((finding) => finding.words.length > 0);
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
