import type { GameView, SubmitView } from '../../server/contract.ts';
import { setText } from '../client/dom.ts';
import { formatLives } from '../client/format.ts';
import type { Board } from './board.ts';
import { leap, shake } from './motion.ts';
import { rows } from './paint.ts';
import type { Session } from './session.ts';

const VERDICTS = { correct: 'is right', 'one-away': 'is one away', wrong: 'is not a group' };

/** Submits every full row, and tells and shows how each fared. */
export async function submitRows(session: Session, board: Board): Promise<void> {
  const [before, ready] = [session.view(), board.readyRows()];
  if (!before || session.isBusy()) return;
  if (ready.length === 0) return setText('message', 'Fill a row with four words first.');

  const groups = ready.map((row) => board.rows()[row]);
  const results = await session.submit(groups);
  const after = session.view();
  if (!results || !after) return;
  setText('message', describe(ready, groups, results, before, after));
  if (after.solved.length === rows.length) return leap(rows.flatMap(tilesIn));
  results.forEach((result, index) => {
    if (result === 'correct') leap(tilesIn(rows[ready[index]]));
    else shake(rows[ready[index]]);
  });
}

function describe(
  ready: number[],
  groups: string[][],
  results: SubmitView['results'],
  before: GameView,
  after: GameView,
): string {
  const sentences = results.map((result, index) => {
    const found = results.length === 1 && after.solved.find(({ words }) => words.includes(groups[index][0]));
    return `Row ${ready[index] + 1} ${VERDICTS[result]}${found ? `: ${found.label}` : ''}.`;
  });
  if (after.livesLeft < before.livesLeft) sentences.push(`${formatLives(after.livesLeft)}.`);
  else if (after.livesLeft > 0 && results.some((result) => result !== 'correct'))
    sentences.push('Tried before, so no life lost.');
  return sentences.join(' ');
}

function tilesIn(row: Element): Element[] {
  return [...row.querySelectorAll('.tile')];
}
