import { isWordplay, labelKey, PLAIN_SPOT } from '../../game/category.ts';
import { groupBy, remembering } from '../../game/collections.ts';
import type { Ground } from '../miners/miner.ts';
import { ranked } from '../space.ts';
import type { Digger, Lead } from './digger.ts';
import { createFitter, type Fitted } from './fit.ts';
import type { Ending, Forms } from './forms.ts';
import { digMeanings } from './meanings.ts';
import type { Pupil } from './pupil.ts';
import { digRhymes } from './rhymes.ts';
import { digSpellings } from './spellings.ts';

/** For each word: groups that teach what it means, groups that see it afresh, and groups of its letters or sounds. */
const MOST = { plain: 2, lateral: 2, letters: 2 };

/** A long list's words share their groups, and each comes round seldom, so one of each sort is enough. */
export const LONG_LIST = 500;

/** The hardest group that every band can deal. */
const GENTLE_SPOT = 3;

/** With fewer plain groups than this, a list's boards are filled out with others. */
const FEWEST_PLAIN = 24;

/** The groups for a list: for each word, those of its meaning first, and then those of its spelling or sound. */
export function chooseGroups(
  words: string[],
  ground: Ground,
  forms: Forms,
  pupil: Pupil,
  { written, fillers }: { written: Digger; fillers: Lead[] },
): Fitted[] {
  const fitter = createFitter(words, ground, forms, pupil);
  const fit = remembering((lead: Lead) => remembering((ending: Ending) => fitter(lead, ending)));
  const meanings = digMeanings(ground);
  const chosen = new Map<string, Fitted>();

  /** The groups for the first of the word's forms that has any. */
  const dig = (word: string, digger: Digger, isWanted: (group: Fitted) => boolean = () => true): Fitted[] => {
    for (const { base, ending } of forms.of(word)) {
      const groups = digger(base).flatMap((lead) => fit(lead)(ending) ?? []);
      const wanted = groups.filter((group) => group.listed.includes(word) && isWanted(group));
      if (wanted.length > 0) return wanted;
    }
    return [];
  };
  /** Keeps the first few whose labels are free. */
  const keep = (groups: Fitted[], most: number): Fitted[] => {
    const kept: Fitted[] = [];
    for (const group of groups) {
      if (kept.length === (words.length > LONG_LIST ? 1 : most)) break;
      if ((chosen.get(labelKey(withEnding(group))) ?? group) !== group) continue;
      chosen.set(labelKey(withEnding(group)), group);
      kept.push(group);
    }
    return kept;
  };

  const best = (groups: Fitted[]): Fitted[] =>
    ranked(
      groups,
      ({ wit, listed, suitsPupil }) => wit + Math.min(2, listed.length) + 2 * Number(suitsPupil),
    );

  const needy = new Set<string>();
  for (const word of words) {
    const plain = keep(best(dig(word, written, isPlainly)), MOST.plain);
    if (plain.length === 0) plain.push(...keep(dig(word, meanings, isPlainly), 1));
    const lateral = keep(best(dig(word, written, (group) => !isPlainly(group))), MOST.lateral);
    if (![...plain, ...lateral].some(({ spot, suitsPupil }) => suitsPupil && spot <= GENTLE_SPOT))
      needy.add(word);
  }

  const isForSpelling = pupil.isYoung && words.length <= LONG_LIST;
  const spellings = digSpellings({ listed: words, needy, isForSpelling }, ground, forms);
  const rhymes = digRhymes(words, ground);
  for (const word of words)
    if (keep(dig(word, spellings), MOST.letters).length === 0 && needy.has(word)) keep(dig(word, rhymes), 1);

  let plain = [...chosen.values()].filter(isPlainly).length;
  for (const lead of fillers) {
    if (plain >= FEWEST_PLAIN) break;
    const group = !chosen.has(labelKey(lead.label)) && fit(lead)('');
    if (group && isPlainly(group)) plain += keep([group], 1).length;
  }
  const namesakes = groupBy(chosen.values(), ({ label }) => labelKey(label));
  return [...namesakes.values()].flatMap((groups) =>
    groups.length === 1 ? groups : groups.map((group) => ({ ...group, label: withEnding(group) })),
  );
}

/** A label that tells a group from the same one with another ending. */
function withEnding({ label, ending }: Fitted): string {
  return ending === '' ? label : `${label} (${ending})`;
}

function isPlainly({ kind, spot, suitsPupil }: Fitted): boolean {
  return suitsPupil && spot <= PLAIN_SPOT && !isWordplay(kind);
}
