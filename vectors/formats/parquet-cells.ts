import type { RowGroup } from 'hyparquet';
import { getMaxDefinitionLevel } from 'hyparquet/src/schema.js';
import type { Column } from './parquet-columns.ts';
import { type Page, pagesOf, type ReadBytes } from './parquet-pages.ts';

/** Gives the next `count` cells of a column. It holds one page, however large the row group is. */
export function cellReader(
  read: ReadBytes,
  groups: RowGroup[],
  column: Column,
): (count: number) => Promise<unknown[]> {
  const runs = runsOf(read, groups, column);
  let run: Iterator<unknown> = [].values();
  return async (count) => {
    const cells: unknown[] = [];
    while (cells.length < count) {
      const cell = run.next();
      if (!cell.done) cells.push(cell.value);
      else {
        const { done, value } = await runs.next();
        if (done) throw new Error(`column "${column.name}" ends early`);
        run = value;
      }
    }
    return cells;
  };
}

/** The cells of each page, made only as they are asked for. A cell is a value, null, or an array of those. */
async function* runsOf(
  read: ReadBytes,
  groups: RowGroup[],
  column: Column,
): AsyncGenerator<Iterator<unknown>> {
  const { schemaPath } = column;
  const repeated = schemaPath.findLastIndex(({ element }) => element.repetition_type === 'REPEATED');
  const [inList, present] = [schemaPath.slice(0, repeated + 1), schemaPath].map(getMaxDefinitionLevel);
  // A list may run on into the next page, so it ends only where another begins.
  let list: unknown[] | undefined;
  function* cellsOf({ values, definition, repetition }: Page): Generator<unknown> {
    for (let slot = 0, next = 0; slot < definition.length; slot++) {
      const value = definition[slot] === present ? values[next++] : null;
      if (inList === 0) yield value;
      else if (repetition[slot] > 0) list?.push(value);
      else {
        if (list) yield list;
        list = definition[slot] >= inList ? [value] : [];
      }
    }
  }
  for await (const page of pagesOf(read, groups, column)) yield cellsOf(page);
  if (list) yield [list].values();
}
