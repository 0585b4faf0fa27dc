import type { CheerioAPI } from 'cheerio';
import { type Element, isTag } from 'domhandler';
import { byRequest, entriesOf, guessWordColumns } from '../word-table.ts';
import { linesOf } from './lines.ts';

/** A table with a longer cell than this only lays the page out. */
const LONGEST_CELL = 400;

/** The entries in a table's column of words, or undefined if the table holds layout and not data. */
export function tableEntries($: CheerioAPI, table: Element, column?: string): string[] | undefined {
  if ($(table).find('table, td li, td br + br').length > 0) return undefined;
  const elements = $(table).find('tr').toArray();
  const rows = elements.map((row, index) => ({
    line: index + 1,
    cells: row.children.filter(isTag).map(textOf),
  }));
  if (rows.length < 2 || rows.some(({ cells }) => cells.some((cell) => cell.length > LONGEST_CELL)))
    return undefined;

  if (column !== undefined) {
    const requested = byRequest(rows, column);
    return requested ? entriesOf(requested) : [];
  }
  const guessed = guessWordColumns(rows);
  const hasHeadings = $(elements[0]).children('td').length === 0;
  if (guessed.header.length > 0 || !hasHeadings) return entriesOf(guessed);
  // Columns with headings of their own are different things, such as a word and its translation.
  const body = guessWordColumns(rows.slice(1));
  return entriesOf(new Set(rows[0].cells).size > 1 ? { ...body, columns: body.columns.slice(0, 1) } : body);
}

/** A second line in a cell is a note on the first, which a tab marks. */
function textOf(cell: Element): string {
  return linesOf(cell)
    .map(({ pieces }) => pieces.join('').trim())
    .join('\t');
}
