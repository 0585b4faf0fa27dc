import { isEasyWord } from '../catalog/easy-words.ts';
import { isPlain, type Scores, scoresOf, suitsChild } from '../game/category.ts';
import { labelWords } from '../game/word-forms.ts';
import type { Find, Ground } from './miners/miner.ts';
import { cohesionOf } from './space.ts';

/** A plain set is seen at a glance above the first cohesion, and needs a second look below the last. */
const COHESIONS = [5.5, 3];

/** A find's own scores, with any that it lacks worked out from its kind, the matrix and its label. */
export function scoreFind(find: Find, { space }: Ground): Omit<Scores, 'bait'> {
  const measured = (): number =>
    1 + COHESIONS.filter((least) => cohesionOf(space, find.words) < least).length;
  const { spot, wit } = scoresOf({
    ...find,
    spot: find.spot ?? (isPlain(find.kind) ? measured() : undefined),
  });
  const isEasy = suitsChild(find.kind, spot) && labelWords(find.label).every(isEasyWord);
  const child = find.words.filter((word) => find.child?.includes(word) ?? isEasy);
  return { spot, wit, child };
}
