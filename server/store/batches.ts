import { setImmediate as nextTurn } from 'node:timers/promises';

/** Bounds how long the first of a batch waits for the rest. */
const LARGEST_BATCH = 64;

/**
 * Makes a function that gathers its calls for as long as each turn of the event loop brings another,
 * and has them done together. All are answered afterwards, or all fail.
 */
export function inBatches<Item, Result>(
  doAll: (items: Item[]) => Promise<Result[]>,
): (item: Item) => Promise<Result> {
  let open: { items: Item[]; results: Promise<Result[]> } | undefined;

  const gather = async (items: Item[]): Promise<Result[]> => {
    let size: number;
    do {
      size = items.length;
      await nextTurn();
    } while (items.length > size && items.length < LARGEST_BATCH);
    open = undefined;
    return doAll(items);
  };
  return async (item) => {
    const items = open?.items ?? [];
    const place = items.push(item) - 1;
    open ??= { items, results: gather(items) };
    return (await open.results)[place];
  };
}
