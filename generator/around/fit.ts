import { GROUP_SIZE } from '../../game/board.ts';
import { numberedStems } from '../../game/card.ts';
import { isPlain, isWordplay, PLAIN_SPOT, scoresOf } from '../../game/category.ts';
import { remembering } from '../../game/collections.ts';
import { labelWords } from '../../game/word-forms.ts';
import { sensesOf } from '../lexicon/wordnet.ts';
import type { Ground } from '../miners/miner.ts';
import type { Lead } from './digger.ts';
import { ENDINGS, type Ending, type Forms } from './forms.ts';
import type { Pupil } from './pupil.ts';

/** A lead cut to a list's measure. `words` are as they stand on tiles. */
export interface Fitted extends Lead {
  lead: Lead;
  ending: Ending;
  /** The listed words among them. */
  listed: string[];
  spot: number;
  wit: number;
  /** Whether it keeps to senses that the pupil knows, and so may be on any board. */
  suitsPupil: boolean;
}

/** Enough for variety, and few enough that all are typical. */
const MOST_COMPANIONS = 8;

/** This share of a group's members must usually be of an ending's part of speech for the group to take it. */
const VOTE = 0.5;

/** Makes a function that gives a lead's members an ending and the list's spellings, and keeps those that the pupil knows. */
export function createFitter(
  words: string[],
  { lexicon }: Ground,
  forms: Forms,
  pupil: Pupil,
): (lead: Lead, ending: Ending) => Fitted | undefined {
  // A word that is listed as it stands wins over another spelling of it.
  const listedAs = new Map([
    ...words.flatMap((word) =>
      forms.of(word).map(({ base, ending }) => [`${ending}:${base}`, word] as const),
    ),
    ...words.map((word) => [`:${word}`, word] as const),
  ]);
  const stemsOf = remembering(numberedStems);
  const usuallyTakes = (word: string, ending: Ending): boolean =>
    ending === '' || sensesOf(lexicon.wordnet, word)[0]?.synset.pos === ENDINGS[ending].pos;
  const takes = ({ kind, words: members }: Lead, ending: Ending): boolean =>
    isPlain(kind) && members.filter((member) => usuallyTakes(member, ending)).length > VOTE * members.length;

  return (lead, ending) => {
    if (ending !== '' && !takes(lead, ending)) return undefined;
    const { spot, wit } = scoresOf(lead);
    // Where letters count, only the word as it is written will do.
    const listedFor = (member: string): string | undefined => {
      const word = listedAs.get(`${ending}:${member}`);
      return isWordplay(lead.kind) && word !== member ? undefined : word;
    };
    const label = lead.label.replace(/\p{L}+/gu, (part) => respelt(part, listedAs));

    // A graded group's words are no harder than those after them, and its first few are at most a stretch.
    const easier = lead.isGraded
      ? [
          ...lead.words.slice(0, Math.max(0, lead.words.findIndex(listedFor))),
          ...lead.words.slice(0, GROUP_SIZE + 1).filter(pupil.canStretchTo),
        ]
      : [];
    const isKnown = (member: string): boolean =>
      (pupil.knows(member) || easier.includes(member)) &&
      pupil.spellsSo(member) &&
      lexicon.decency.allowsWord(member);

    const cut = (members: string[], suitsPupil: boolean): Fitted | undefined => {
      const taken = new Set(labelWords(label).flatMap(stemsOf));
      const isApart = (word: string): boolean => !stemsOf(word).some((stem) => taken.has(stem));
      const listed = [...new Set(members.flatMap((member) => listedFor(member) ?? []))].filter(isApart);
      for (const stem of listed.flatMap(stemsOf)) taken.add(stem);
      const companions: string[] = [];
      for (const member of members) {
        if (companions.length === MOST_COMPANIONS) break;
        const word =
          !listedFor(member) &&
          usuallyTakes(member, ending) &&
          isKnown(member) &&
          forms.inflect(member, ending);
        if (!word || !isApart(word)) continue;
        companions.push(word);
        for (const stem of stemsOf(word)) taken.add(stem);
      }
      const all = [...companions, ...listed];
      return all.length < GROUP_SIZE
        ? undefined
        : { ...lead, lead, label, ending, words: all, listed, spot, wit, suitsPupil };
    };

    const isEveryday = !pupil.isYoung || !lead.child || (spot <= PLAIN_SPOT && lead.kind !== 'synonyms');
    const young = isEveryday ? undefined : cut(lead.child ?? [], true);
    return young?.listed.length ? young : cut(lead.words, isEveryday);
  };
}

/** A word of a label in the list's spelling: "Colors" for a list with "colour". */
function respelt(part: string, listedAs: Map<string, string>): string {
  const [, stem, plural] = /^(.*?)(s?)$/.exec(part.toLowerCase()) ?? [];
  const own = listedAs.get(`:${stem}`);
  return own && own !== stem && part !== part.toUpperCase() ? part[0] + own.slice(1) + plural : part;
}
