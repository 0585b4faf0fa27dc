import { faceOf } from '../../game/letter-case.ts';
import type { GameView } from '../../server/contract.ts';
import { byId, create } from '../client/dom.ts';

/** Says what a word meant on a finished board; with no word, that one can be asked about. */
export function showDefinition({ solution, words: tiles }: GameView, word?: string): void {
  const line = byId('definition');
  if (!solution || word === undefined) {
    line.textContent =
      Object.keys(solution?.definitions ?? {}).length > 0 ? 'Tap any word for its meaning.' : '';
    return;
  }
  const group = solution.categories.find(({ words }) => words.includes(word));
  const known = Object.hasOwn(solution.definitions, word) && solution.definitions[word];
  const text =
    known || (group ? `no definition for its sense in “${group.label}”` : 'no definition for its sense here');
  line.replaceChildren(create('b', { dir: 'auto' }, faceOf(word, tiles)), `: ${text}.`);
}
