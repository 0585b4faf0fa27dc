import type { GameView } from '../../server/contract.ts';
import type { SharedListView } from '../../server/lists/contract.ts';
import { request } from '../client/api.ts';
import { byId } from '../client/dom.ts';
import { formatCount } from '../client/format.ts';

/** Says how much of its list the player has met, after a game of one. */
export async function showProgress({ id, listId }: GameView): Promise<void> {
  const line = byId('progress');
  line.hidden = listId === null;
  line.textContent = '';
  line.dataset.game = id;
  // The result is whole without it.
  const list = listId && (await request<SharedListView>(`lists/${listId}`).catch(() => undefined));
  if (!list || line.dataset.game !== id) return;
  const { met, total } = list.progress;
  line.textContent = `From the list. You have met ${met.toLocaleString('en')} of ${formatCount(total, 'word')}.`;
}
