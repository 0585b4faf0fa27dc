import { type Row, readRows } from '../files/csv.ts';

/** A row whose cells are gathered by the field of their column. A field may span many columns. */
export interface Entry<Field extends string> {
  line: number;
  fields: Record<Field, string[]>;
}

/** A header further down than this is no header. */
const HEADER_DEPTH = 10;

/**
 * Reads a spreadsheet by its header, which is the first row to name two fields. Titles above it are
 * passed over, and so are columns that it names otherwise. An unnamed column carries on the field to
 * its left. With no header, `guess` gives the field of each cell.
 */
export function readSheet<Field extends string>(
  path: string,
  names: Record<Field, RegExp>,
  guess: (row: Row) => (Field | undefined)[],
): Entry<Field>[] {
  const rows = readRows(path);
  const fields = Object.keys(names) as Field[];
  const fieldOf = (cell: string): Field | undefined => fields.find((field) => names[field].test(cell));
  const isHeader = ({ cells }: Row): boolean => {
    const named = new Set(cells.map(fieldOf));
    return named.has(fields[0]) && fields.slice(1).some((field) => named.has(field));
  };
  const headerAt = rows.slice(0, HEADER_DEPTH).findIndex(isHeader);
  const header = rows[headerAt]?.cells;

  return rows.slice(headerAt + 1).flatMap((row) => {
    if (header && row.cells.join() === header.join()) return [];
    const columns = header
      ? row.cells.map((_, column) => fieldOf(header.slice(0, column + 1).findLast(Boolean) ?? ''))
      : guess(row);
    const gathered = fields.map((field) => [
      field,
      row.cells.filter((cell, at) => cell && columns[at] === field),
    ]);
    return [{ line: row.line, fields: Object.fromEntries(gathered) }];
  });
}
