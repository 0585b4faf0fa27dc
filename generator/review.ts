import type { Verdict } from '../catalog/review.ts';
import { GROUP_SIZE } from '../game/board.ts';
import { labelKey } from '../game/category.ts';
import { groupBy } from '../game/collections.ts';
import type { Sourced } from './assemble.ts';

/** Applies verdicts in order, so that a later `keep` undoes a `drop`. A removed word still fits. */
export function applyReview(finds: Sourced[], verdicts: Verdict[]): Sourced[] {
  const verdictsOn = indexVerdicts(verdicts);
  return finds.flatMap((find) => {
    const first = verdictsOn(find);
    if (first.length === 0) return cautious(find);
    const label = first.findLast(({ action }) => action === 'relabel')?.value;
    // Players flag a category by the label that they saw.
    const all = label === undefined ? first : [...first, ...verdictsOn({ ...find, label })];
    const last = (...actions: Verdict['action'][]): Verdict | undefined =>
      all.findLast(({ action }) => actions.includes(action));
    const wordsFor = (action: Verdict['action']): string[] =>
      all.filter((verdict) => verdict.action === action).flatMap(({ words }) => words);
    if (last('keep', 'drop')?.action === 'drop') return [];

    const removed = wordsFor('remove');
    return {
      ...find,
      label: last('relabel')?.value ?? find.label,
      words: find.words.filter((word) => !removed.includes(word)),
      also: [...find.also, ...removed, ...wordsFor('also')],
    };
  });
}

/** The mined categories that no verdict names and no theme replaces. */
export function unreviewed(finds: Sourced[], verdicts: Verdict[]): Sourced[] {
  const verdictsOn = indexVerdicts(verdicts);
  const themes = new Set(
    finds.filter(({ origin }) => origin === 'theme').map(({ label }) => labelKey(label)),
  );
  return finds.filter((find) => !themes.has(labelKey(find.label)) && verdictsOn(find).length === 0);
}

/** With no review, a find keeps only its sure members; or, if they are too few, all of them as a doubtful set. */
function cautious(find: Sourced): Sourced {
  const { words, sure = words } = find;
  return sure.length >= GROUP_SIZE ? { ...find, words: sure } : { ...find, doubtful: true };
}

function indexVerdicts(verdicts: Verdict[]): (find: Sourced) => Verdict[] {
  const byLabel = groupBy(verdicts, ({ label }) => labelKey(label));
  return (find) =>
    byLabel.get(labelKey(find.label))?.filter(({ origin = find.origin }) => origin === find.origin) ?? [];
}
