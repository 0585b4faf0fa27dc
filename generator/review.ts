import type { Verdict } from '../catalog/review.ts';
import { childMembers } from '../catalog/themes.ts';
import { GROUP_SIZE } from '../game/board.ts';
import { labelKey } from '../game/category.ts';
import { groupBy } from '../game/collections.ts';
import type { Sourced } from './assemble.ts';

/** Applies verdicts in order, so that a later `keep` undoes a `drop`. A removed word still fits. */
export function applyReview(finds: Sourced[], verdicts: Verdict[]): Sourced[] {
  const verdictsOn = indexVerdicts(verdicts);
  return finds.flatMap((find) => {
    const all = verdictsOn(find);
    if (all.length === 0) return cautious(find);
    const last = (...actions: Verdict['action'][]): Verdict | undefined =>
      all.findLast(({ action }) => actions.includes(action));
    const wordsFor = (action: Verdict['action']): string[] =>
      all.filter((verdict) => verdict.action === action).flatMap(({ words }) => words);
    if (last('keep', 'drop')?.action === 'drop') return [];

    const removed = wordsFor('remove');
    const words = find.words.filter((word) => !removed.includes(word));
    const [scores, child] = [last('score')?.scores, last('child')?.words];
    return {
      ...find,
      ...scores,
      label: last('relabel')?.value ?? find.label,
      words,
      also: [...find.also, ...removed, ...wordsFor('also')],
      near: [...(find.near ?? []), ...wordsFor('near')],
      child: child ? childMembers(child, words) : (find.child ?? (scores && [])),
    };
  });
}

/** With no review, a find keeps only its sure members; or, if they are too few, all of them as a doubtful set. */
function cautious(find: Sourced): Sourced {
  const { words, sure = words } = find;
  return sure.length >= GROUP_SIZE ? { ...find, words: sure } : { ...find, doubtful: true };
}

/** The verdicts on a find, in order, under any label that it has had: players flag the one that they saw. */
export function indexVerdicts(verdicts: Verdict[]): (find: Sourced) => Verdict[] {
  const byLabel = groupBy(verdicts, ({ label }) => labelKey(label));
  const places = new Map(verdicts.map((verdict, place) => [verdict, place]));
  return ({ label, origin: own }) => {
    const names = new Set([labelKey(label)]);
    const found: Verdict[] = [];
    for (const name of names) {
      for (const verdict of byLabel.get(name)?.filter(({ origin = own }) => origin === own) ?? []) {
        found.push(verdict);
        if (verdict.action === 'relabel' || verdict.action === 'was') names.add(labelKey(verdict.value));
      }
    }
    return found.sort((a, b) => Number(places.get(a)) - Number(places.get(b)));
  };
}
