import type { Deck } from '../../game/deck.ts';
import { withoutGroups } from '../../game/list.ts';
import { isId } from '../ids.ts';
import type { Seat } from '../moves.ts';
import { notYours, Refusal } from '../refusal.ts';
import type { Services } from '../services.ts';
import type { ListContent, ListRecord } from '../store/lists.ts';

/** The list that a link names. */
export async function findList({ store }: Services, id: string): Promise<ListRecord> {
  return (isId(id) && (await store.lists.find(id))) || refuseAsGone();
}

export async function findOwnList(services: Services, { id, player }: Seat): Promise<ListRecord> {
  const record = await findList(services, id);
  if (record.maker === player) return record;
  throw notYours('list');
}

export async function contentOf({ store }: Services, { id }: ListRecord): Promise<ListContent> {
  return (await store.lists.contentOf(id)) ?? refuseAsGone();
}

/** What boards around a list are dealt from. */
export function deckOf(services: Services, record: ListRecord): Promise<Deck> {
  return services.data.shelf(record, async () => {
    const { list, dropped } = await contentOf(services, record);
    return withoutGroups(list, dropped);
  });
}

function refuseAsGone(): never {
  throw new Refusal(404, 'no-such-list', 'There is no such list. It was deleted, or the link is not whole.');
}
