import { type Element, isTag } from 'domhandler';
import { headword } from '../entry.ts';
import { type Found, joined, type ReadOptions } from '../found.ts';
import { widthOf } from '../table/header.ts';
import { hasColumn, readTable, toRows } from '../table/read-table.ts';
import { childrenNamed, isHidden, textLines } from './lines.ts';

/** A table with a longer cell than this, or with a cell of so many words on lines, only lays the page out. */
const LONGEST_CELL = 400;
const LIST_IN_CELL = 3;

/** Merged cells reach no further than this, so that a few tags cannot make a vast grid. */
const WIDEST_SPAN = 30;

/** What a table's column of words holds, or undefined if the table holds layout and not data. */
export function readTableElement(table: Element, options: ReadOptions): Found | undefined {
  const sections = childrenNamed(table, /^t(head|body|foot)$/);
  const elements = sections
    .flatMap((section) => childrenNamed(section, /^tr$/))
    .filter((row) => !isHidden(row));
  const grid = elements.length > 1 && !sections.some(holdsTable) ? gridOf(elements) : undefined;
  if (!grid) return undefined;
  const rows = toRows(grid);
  if (rows.length === 0 || (options.column !== undefined && !hasColumn(rows, options.column)))
    return joined([]);
  const first = rows.find((row) => widthOf(row) > 1) ?? rows[0];
  return readTable(rows, options, childrenNamed(elements[first.line - 1], /^td$/).length === 0);
}

/** The text of each cell, in the column where a browser shows it. */
function gridOf(rows: Element[]): string[][] | undefined {
  /** For each column, the first row that no cell from above reaches into. */
  const freeFrom: number[] = [];
  const grid: string[][] = [];
  for (const [at, row] of rows.entries()) {
    const cells: string[] = [];
    const elements = childrenNamed(row, /^t[dh]$/);
    for (const cell of elements) {
      const lines = textLines(cell);
      // A second line in a cell is a note on the first, which a tab marks.
      const text = lines.join('\t');
      if (text.length > LONGEST_CELL || (lines.length >= LIST_IN_CELL && lines.every(headword)))
        return undefined;
      while (freeFrom[cells.length] > at) cells.push('');
      const across = cells.length < WIDEST_SPAN ? Math.min(spanOf(cell.attribs.colspan), WIDEST_SPAN) : 1;
      const isBanner = across > 1 && elements.length === 1 && cells.length === 0;
      for (let step = 0; step < across; step++) {
        if (cells.length < WIDEST_SPAN) freeFrom[cells.length] = at + spanOf(cell.attribs.rowspan);
        if (isBanner) cells.push(step === 0 && text ? `# ${text}` : '');
        else cells.push(step === 0 || cell.name === 'th' ? text : '');
      }
      if (isBanner) cells.length = 1;
    }
    grid.push(cells.slice());
  }
  return grid;
}

function spanOf(attribute = ''): number {
  return Math.max(Number.parseInt(attribute, 10) || 1, 1);
}

function holdsTable({ children }: Element): boolean {
  return children.some((child) => isTag(child) && (child.name === 'table' || holdsTable(child)));
}
