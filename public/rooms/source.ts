import type { ListsView } from '../../server/lists/contract.ts';
import type { PuzzlesView } from '../../server/maker/contract.ts';
import type { Source } from '../../server/rooms/contract.ts';
import { persist } from '../client/api.ts';
import { byId, create } from '../client/dom.ts';

const select = (name: string): HTMLSelectElement => byId(`source-${name}`);

/** Adds the player's own lists and puzzles to `rooms/source`. */
export async function offerOwnSources(): Promise<void> {
  select('words').addEventListener('change', markBand);
  const [{ lists }, { puzzles }] = await Promise.all([
    persist<ListsView>('lists'),
    persist<PuzzlesView>('puzzles'),
  ]);
  const groups = {
    'Your lists': lists.map((list) => new Option(list.title || 'Untitled list', keyOf(list))),
    'Your puzzles': puzzles.map((puzzle) => new Option(puzzle.title || 'Untitled puzzle', keyOf(puzzle))),
  };
  for (const [label, options] of Object.entries(groups))
    if (options.length > 0) select('words').append(create('optgroup', { label }, ...options));
}

/** `title` names a list or a puzzle that is someone else's. */
export function showSource(source: Source, title: string): void {
  const [words, key] = [select('words'), keyOf(source)];
  if (![...words.options].some(({ value }) => value === key)) words.add(new Option(title || 'Shared', key));
  words.value = key;
  select('band').value = source.band ?? 'gentle';
  select('level').value = source.level ?? 'normal';
  markBand();
}

export function chosenSource(): Source {
  const words = Object.fromEntries(new URLSearchParams(select('words').value));
  return { ...words, band: select('band').value, level: select('level').value } as Source;
}

function keyOf({ listId, puzzleId }: Source): string {
  return puzzleId ? `puzzleId=${puzzleId}` : listId ? `listId=${listId}` : '';
}

/** A made puzzle is as hard as it is. */
function markBand(): void {
  select('band').disabled = chosenSource().puzzleId !== undefined;
}
