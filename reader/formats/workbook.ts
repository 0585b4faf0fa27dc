import type { Row } from '../../files/csv.ts';
import { headword } from '../entry.ts';
import { type Found, joined, quoted, type ReadOptions, shareOf } from '../found.ts';
import { hasColumn, readTable, toRows } from '../table/read-table.ts';
import type { Format } from './list-file.ts';
import { hasPart, orDamaged, repack, unpack } from './office.ts';

/** The library fills in every cell up to the last row and column in use, at 8 bytes each. */
const MOST_CELLS = 5_000_000;

/** Excel's .xlsx. Every sheet that holds a list is read. */
export const workbook: Format = {
  matches: (file) => hasPart(file, 'xl/workbook.xml'),
  async read(file, options) {
    const parts = await unpack(file, options);
    if ([...parts.values()].reduce((sum, part) => sum + cellsSpanned(part.toString()), 0) > MOST_CELLS) {
      throw new Error(`${options.source} spreads over too many cells. Copy its words to a new workbook.`);
    }
    const { default: readWorkbook } = await import('read-excel-file/node');
    const sheets = await orDamaged(options.source, async () => readWorkbook(await repack(parts)));
    const tables = sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: toRows(data.map((row) => row.map(textOf))),
    }));
    return readSheets(
      tables.filter(({ rows }) => rows.length > 0),
      options,
    );
  },
};

function readSheets(sheets: { name: string; rows: Row[] }[], options: ReadOptions): Found {
  const { column } = options;
  const asked = sheets.filter(({ rows }) => column === undefined || hasColumn(rows, column));
  const read = (asked.length > 0 ? asked : sheets).map(({ name, rows }) => ({
    name,
    ...readTable(rows, options),
  }));
  const lists = read.filter(({ entries }) => shareOf(entries, headword) > 0.2);
  const kept = lists.length > 0 ? lists : read;
  const names = kept.map(({ name }) => name);
  const others = sheets.map(({ name }) => name).filter((name) => !names.includes(name));
  const leftOut = others.length > 0 ? `, and left out ${quoted(others)}` : '';
  const note = `Read the sheet${names.length > 1 ? 's' : ''} ${quoted(names)}${leftOut}. To read one sheet alone, paste it or save it as CSV.`;
  return joined([...kept, { notes: sheets.length > 1 ? [note] : [] }]);
}

/** Rows times columns, as far as a sheet's addresses go. A cell that has only a style adds no column. */
function cellsSpanned(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, row, isEmpty] of xml.matchAll(
    /\sr\s*=\s*["']([A-Z]*)(\d+)["'](?:[^<>]{0,200}(\/>))?/g,
  )) {
    rows = Math.max(rows, Number(row));
    if (!isEmpty)
      columns = Math.max(
        columns,
        [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
      );
  }
  return rows * columns;
}

/** Excel makes a truth value of the word "true", which reads back as the word. A date is no word. */
function textOf(value: unknown): string {
  return value instanceof Date
    ? value.toLocaleDateString('en-GB', { timeZone: 'UTC' })
    : String(value ?? '').trim();
}
