import { join } from 'node:path';
import { FILES } from '../catalog/data-folder.ts';
import { type Finding, findingOn, type Place } from '../catalog/finding.ts';
import type { Theme } from '../catalog/themes.ts';
import { GROUP_SIZE } from '../game/board.ts';
import { type Category, labelKey } from '../game/category.ts';
import { groupBy } from '../game/collections.ts';
import type { List } from '../game/list.ts';
import type { Sourced } from './assemble.ts';
import { type Audience, audienceOf } from './audience.ts';
import type { Inputs } from './inputs.ts';
import { isEnglish } from './lexicon/lexicon.ts';
import type { Ground } from './miners/miner.ts';
import { checkNotes } from './notes.ts';
import { indexVerdicts } from './review.ts';
import { createVerdictChecker } from './review-check.ts';
import { checkMembers, doubtTheme } from './theme-check.ts';
import { checkWords } from './word-check.ts';

/** What `generate` made of its inputs. */
export interface Outcome {
  ground: Ground;
  /** The themes and what was mined, before any verdict. */
  finds: Sourced[];
  categories: (Category & Pick<Sourced, 'place'>)[];
  around?: List;
}

/** What the reader can act on, file by file. `allDoubts` adds the doubts about shipped themes and verdicts. */
export function gatherFindings(inputs: Inputs, outcome: Outcome, allDoubts = false): Finding[] {
  const audience = audienceOf(inputs);
  const checkVerdict = createVerdictChecker(
    [...outcome.finds, ...inputs.reserve],
    inputs.verdicts,
    outcome.ground,
  );
  const isMisspelling = ({ words }: Finding): boolean =>
    words.some((word) => !isEnglish(outcome.ground.lexicon, word));
  const findings = [
    ...checkWords(inputs, outcome.ground, audience, outcome.around),
    ...inputs.findings.filter(audience.canEdit),
    ...aboutThemes(inputs, outcome, audience, allDoubts),
    ...inputs.verdicts.flatMap((verdict) => {
      if (allDoubts || audience.judged(verdict)) return checkVerdict(verdict);
      // An "also" may well name a word that is newer than the lexicon.
      return audience.isMaintainer && verdict.action !== 'also'
        ? checkVerdict(verdict).filter(isMisspelling)
        : [];
    }),
    ...aboutMined(inputs, outcome, audience),
  ];
  return [...groupBy(findings, ({ file }) => file).values()].flatMap((group) =>
    group.sort((a, b) => (a.line ?? Infinity) - (b.line ?? Infinity) || 0),
  );
}

function aboutThemes(
  { themes, verdicts }: Inputs,
  { ground, categories }: Outcome,
  audience: Audience,
  allDoubts: boolean,
): Finding[] {
  const made = groupBy(categories, ({ place }) => place);
  const holders = new Map(categories.map(({ label, place }) => [labelKey(label), place]));
  const verdictsOn = indexVerdicts(verdicts);
  const cite = ({ file, line }: Place): string => `${file}, line ${line}`;

  /** Why a theme with enough words made no category, unless the reader's own verdict says so. */
  const whyLost = (theme: Theme): Finding[] => {
    const all = verdictsOn({ ...theme, origin: 'theme' });
    const last = all.findLast(({ action }) => action === 'keep' || action === 'drop');
    if (last?.action === 'drop') {
      const advice = `${cite(last.place)} drops it. Add a "keep" verdict to ${FILES.review}.`;
      return audience.canEdit(last.place)
        ? []
        : findingOn(theme, 'theme dropped by a verdict', theme.words, advice);
    }
    const holder = holders.get(
      labelKey(all.findLast(({ action }) => action === 'relabel')?.value ?? theme.label),
    );
    if (!holder || theme.words.filter((word) => ground.words.has(word)).length < GROUP_SIZE) return [];
    return findingOn(
      theme,
      'theme whose label is taken',
      theme.words,
      `${cite(holder)} is dealt in its place. Join the two, or relabel one.`,
    );
  };

  return themes.flatMap((theme) => {
    const [category] = made.get(theme.place) ?? [];
    const isFaulted =
      audience.listsFor(theme) || (audience.canEdit(theme.place) && theme.words.length < GROUP_SIZE);
    const isDoubted = category && (allDoubts || audience.wrote(theme));
    return [
      ...(isFaulted ? [...checkMembers(theme, ground), ...(category ? [] : whyLost(theme))] : []),
      ...(isDoubted
        ? [
            ...doubtTheme({ ...theme, words: category.words, also: category.also }, ground),
            ...checkNotes(category, theme.place),
          ]
        : []),
    ];
  });
}

/** The mined categories that are dealt with no verdict: all for a maintainer, or else those with the reader's words. */
function aboutMined(
  { folder, list, paths, verdicts }: Inputs,
  { finds, categories }: Outcome,
  { isMaintainer }: Audience,
): Finding[] {
  if (paths.review.length === 0) return [];
  const own = new Set(list.words.flatMap(({ word, chosen }) => (chosen ? word : [])));
  const verdictsOn = indexVerdicts(verdicts);
  const unjudged = new Set(
    finds
      .filter((find) => find.origin === 'mined' && verdictsOn(find).length === 0)
      .map(({ label }) => label),
  );
  const place = { file: join(folder, FILES.review) };
  return categories
    .filter(({ label, origin }) => origin === 'mined' && unjudged.has(label))
    .filter(({ words }) => isMaintainer || words.some((word) => own.has(word)))
    .flatMap(({ label, words }) =>
      findingOn(
        { label, place },
        'mined category not reviewed',
        words,
        'Read it, and add a verdict: keep, drop, or remove with the words that do not fit.',
      ),
    );
}
