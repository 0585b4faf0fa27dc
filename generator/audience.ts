import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { FILES, SHIPPED_DATA } from '../catalog/data-folder.ts';
import type { Place } from '../catalog/finding.ts';
import type { Verdict } from '../catalog/review.ts';
import type { Theme } from '../catalog/themes.ts';
import { remembering } from '../game/collections.ts';
import type { Inputs } from './inputs.ts';

/** Tells which inputs are the business of whoever runs `generate`. */
export interface Audience {
  /** Whether they keep the shipped data, having added no word of their own. */
  isMaintainer: boolean;
  /** Whether a file is in their data folder, so that they can mend it. */
  canEdit(place: Place): boolean;
  /** Whether they wrote a theme, and so want to hear doubts about it. */
  wrote(theme: Theme): boolean;
  /** Whether a theme's words should be in their list. */
  listsFor(theme: Theme): boolean;
  /** Whether a verdict should match something that their list gives. */
  judged(verdict: Verdict): boolean;
}

/**
 * In a checkout, and in a copy of its data, people's own rows lie among the shipped ones. Those are
 * known by being complete: each shipped theme has both scores, and each shipped verdict an origin.
 */
export function audienceOf({ folder, list, verdicts }: Inputs): Audience {
  const isOwn = remembering((file: string) =>
    [folder, join(folder, FILES.themes)].some((own) => relative(own, dirname(file)) === ''),
  );
  const isShared = remembering((file: string) => existsSync(join(SHIPPED_DATA, relative(folder, file))));
  const canEdit = ({ file }: Place): boolean => isOwn(file);
  const isCheckout = relative(folder, SHIPPED_DATA) === '';
  const isMaintainer = isCheckout && list.words.every(({ chosen }) => !chosen);
  const hasShippedWords = list.words.some(({ chosen }) => !chosen);
  const wrote = ({ place, spot, wit }: Theme): boolean =>
    canEdit(place) && !(spot && wit && isShared(place.file));
  const keyOf = ({ label, action, value }: Verdict): string => [label, action, value].join();
  const shipped = new Set(verdicts.filter(({ place }) => !canEdit(place)).map(keyOf));

  return {
    isMaintainer,
    canEdit,
    wrote,
    listsFor: (theme) => wrote(theme) || (canEdit(theme.place) && hasShippedWords),
    // Shipped verdicts on what is mined serve every list, so in any one list some match nothing.
    judged: (verdict) => (isCheckout ? verdict.origin !== 'mined' : !shipped.has(keyOf(verdict))),
  };
}
