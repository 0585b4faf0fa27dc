import { indexBy } from '../../game/collections.ts';
import { LIST_GAMES, progressOf } from '../../game/deal/wanted.ts';
import { ungrouped, withoutGroups } from '../../game/list.ts';
import type { Services } from '../services.ts';
import type { ListRecord } from '../store/lists.ts';
import type { ListResultsView, OwnListView, SharedListView } from './contract.ts';
import { contentOf, deckOf } from './find.ts';

/** A year of a class's games, which are still counted in a moment. */
const COUNTED_GAMES = 5000;
const SHOWN_FLAGS = 200;

export function headingOf(
  { id, title }: ListRecord,
  base: string,
): Pick<OwnListView, 'listId' | 'path' | 'title'> {
  return { listId: id, path: `${base}/l/${id}`, title };
}

/** What anyone with the link may know. The groups are not part of it, since they are the answers. */
export async function sharedView(
  services: Services,
  record: ListRecord,
  player: string,
  base: string,
): Promise<SharedListView> {
  return {
    ...headingOf(record, base),
    ...(await withProgress(services, record, player, await wordsOf(services, record))),
  };
}

export async function ownView(services: Services, record: ListRecord, base: string): Promise<OwnListView> {
  const { list, dropped, skipped, notes } = await contentOf(services, record);
  return {
    ...headingOf(record, base),
    ...(await withProgress(services, record, record.maker, list.words)),
    skipped,
    notes,
    herrings: ungrouped(withoutGroups(list, dropped)),
    groups: list.groups.map(({ label, words }) => ({ label, words, isDropped: dropped.includes(label) })),
  };
}

/** How everyone but the maker has done. */
export async function resultsView(services: Services, record: ListRecord): Promise<ListResultsView> {
  const { results, flags } = services.store;
  const games = await results.ofList(record.id, record.maker, COUNTED_GAMES);
  const [showing, missing] = [indexBy(games, ({ shown }) => shown), indexBy(games, ({ missed }) => missed)];
  return {
    players: new Set(games.map(({ player }) => player)).size,
    games: games.length,
    words: (await wordsOf(services, record))
      .map((word) => ({ word, met: showing.get(word)?.length ?? 0, missed: missing.get(word)?.length ?? 0 }))
      .sort((a, b) => b.missed - a.missed),
    flags: (await flags.onList(record.id, SHOWN_FLAGS)).map(({ label, word, isMember, note }) => ({
      label,
      word,
      isMember,
      note,
    })),
  };
}

async function withProgress(
  { store }: Services,
  { id }: ListRecord,
  player: string,
  words: string[],
): Promise<Pick<SharedListView, 'words' | 'progress'>> {
  return { words, progress: progressOf(words, await store.history.inList(player, id, LIST_GAMES)) };
}

/** From the deck, which is at hand while a list is being played. */
async function wordsOf(services: Services, record: ListRecord): Promise<string[]> {
  return [...((await deckOf(services, record)).list?.words ?? [])];
}
