import { type Row, readRows } from '../files/csv.ts';
import { type Finding, findingOn } from './finding.ts';

/** A row whose cells are gathered by the field of their column. A field may span many columns. */
export interface Entry<Field extends string> {
  line: number;
  fields: Record<Field, string[]>;
  /** The cells to the right of the header's last name, which `fields` has under that name. */
  surplus: string[];
}

export interface Sheet<Field extends string> {
  /** The field of each column that the header names. */
  columns: (Field | undefined)[];
  entries: Entry<Field>[];
  /** What was passed over, but for titles and remarks. */
  findings: Finding[];
}

/** A header further down than this is no header. */
const HEADER_DEPTH = 10;

/** Columns that people keep for themselves, and do not expect to be read. */
const REMARKS = /^(notes?|comments?|remarks?|reasons?|why|id|no\.?|#|date|author|by)$/i;

/** A row with fewer cells than this is a title, perhaps with a date. */
const FEWEST_CELLS = 3;

/**
 * Reads a spreadsheet by its header, which is the first row to name two fields. Titles above it are
 * passed over, and so are columns that it names otherwise. An unnamed column carries on the field to
 * its left. With no header, `guess` gives the field of each cell.
 */
export function readSheet<Field extends string>(
  file: string,
  names: Record<Field, RegExp>,
  guess: (row: Row) => (Field | undefined)[],
): Sheet<Field> {
  // A table pasted from Markdown may keep its fences.
  const rows = readRows(file).filter(({ cells }) => !cells[0].startsWith('```'));
  const fields = Object.keys(names) as Field[];
  const fieldOf = (cell: string): Field | undefined => fields.find((field) => names[field].test(cell));
  const isHeader = ({ cells }: Row): boolean => {
    const named = new Set(cells.map(fieldOf));
    return named.has(fields[0]) && fields.slice(1).some((field) => named.has(field));
  };
  const toEntry = ({ line, cells }: Row, columns: (Field | undefined)[]): Entry<Field> => {
    const gathered = Object.fromEntries(fields.map((field): [string, string[]] => [field, []]));
    cells.forEach((cell, at) => {
      const field = columns[Math.min(at, columns.length - 1)];
      if (cell && field) gathered[field].push(cell);
    });
    return {
      line,
      fields: gathered as Entry<Field>['fields'],
      surplus: cells.slice(columns.length).filter(Boolean),
    };
  };

  const headerAt = rows.slice(0, HEADER_DEPTH).findIndex(isHeader);
  if (headerAt < 0)
    return { columns: [], entries: rows.map((row) => toEntry(row, guess(row))), findings: [] };

  const { line, cells } = rows[headerAt];
  const header = cells.slice(0, cells.findLastIndex(Boolean) + 1);
  const columns = header.map((_, at) => fieldOf(header.slice(0, at + 1).findLast(Boolean) ?? ''));
  const body = rows.slice(headerAt + 1).filter((row) => row.cells.join() !== cells.join());
  const unread = header.filter(
    (name, at) => name && !columns[at] && !REMARKS.test(name) && body.some((row) => row.cells[at]),
  );
  const findings = [
    ...rows.slice(0, headerAt).flatMap((row) => passedOver(file, row)),
    ...findingOn(
      { place: { file, line } },
      'column not read',
      unread,
      `To have it read, name it one of: ${fields.join(', ')}.`,
    ),
  ];
  return { columns, entries: body.map((row) => toEntry(row, columns)), findings };
}

function passedOver(file: string, { line, cells }: Row): Finding[] {
  const filled = cells.filter(Boolean);
  if (filled.length < FEWEST_CELLS) return [];
  const advice = 'It was taken for a title. To have it read, move it below the header.';
  return findingOn({ place: { file, line } }, 'row above the header', filled, advice);
}
