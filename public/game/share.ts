import type { GameView } from '../../server/contract.ts';
import { pathTo } from '../client/address.ts';
import { copyField } from '../client/clipboard.ts';
import { byId, setText } from '../client/dom.ts';
import { formatDate, formatTime } from '../client/format.ts';
import { describeLevel } from './result.ts';

/** In the colours of the three rows. */
const SQUARES = ['🟨', '🟩', '🟦'];
const HERRING = '🐟';

/** Shares by the phone's own sheet where there is one, and otherwise by a text to copy. */
export async function share(view: GameView, rows: string[][]): Promise<void> {
  const text = shareText(view, rows);
  if ('share' in navigator && matchMedia('(pointer: coarse)').matches) {
    const failure = await navigator.share({ text }).catch((error: Error) => error);
    if (!failure || failure.name === 'AbortError') return;
  }
  const field = byId<HTMLTextAreaElement>('share-text');
  field.value = text;
  byId<HTMLDialogElement>('share-dialog').showModal();
  setText('share-note', await copyField(field));
}

/** A line of squares for each guess. It holds no word, label or title. */
function shareText(view: GameView, rows: string[][]): string {
  const square = (word: string): string => SQUARES[rows.findIndex((row) => row.includes(word))] ?? HERRING;
  return [
    ['Kipper', view.date && formatDate(view.date), view.band].filter(Boolean).join(', '),
    `${view.status === 'won' ? `Won in ${formatTime(view.elapsedMs)}` : 'It got away'} · ${describeLevel(view)}`,
    ...view.guesses.map(({ words }) => words.map(square).sort().join('')),
    `${location.origin}${pathTo(`/p/${view.puzzleId}`)}`,
  ].join('\n');
}
