import Papa from 'papaparse';
import { lineError } from './file-error.ts';
import { readText } from './text.ts';

export interface Row {
  /** Where the row starts in its file, counting from 1. */
  line: number;
  cells: string[];
}

export type Cell = string | number;

/** A spreadsheet runs a cell that starts like this, unless an apostrophe comes first. */
const FORMULA = /^[=+\-@\t\r]/;

/** Reads a CSV file's rows, with cells trimmed and blank rows left out. */
export function readRows(path: string): Row[] {
  const text = readText(path);
  const rows: Row[] = [];
  let [line, offset] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter: ',',
    newline: '\n',
    step: ({ data, errors, meta }) => {
      if (errors.length > 0) throw lineError(path, line, 'a quotation mark is not closed.');
      const cells = data.map((cell) => unescapeFormula(cell.trim()));
      if (cells.some(Boolean)) rows.push({ line, cells });
      line += text.slice(offset, meta.cursor).split('\n').length - 1;
      offset = meta.cursor;
    },
  });
  return rows;
}

/** Reads a CSV file with a header, giving each row's cells by the lower-case name of their column. */
export function readRecords(
  path: string,
  required: string[],
): { line: number; record: Record<string, string> }[] {
  const [header, ...rows] = readRows(path);
  const names = header?.cells.map((cell) => cell.toLowerCase()) ?? [];
  const missing = required.find((name) => !names.includes(name));
  if (missing) throw lineError(path, header?.line ?? 1, `the header has no "${missing}" column.`);
  return rows.map(({ line, cells }) => ({
    line,
    record: Object.fromEntries(names.map((name, column) => [name, cells[column] ?? ''])),
  }));
}

export function formatCsv(rows: Cell[][]): string {
  return `${Papa.unparse(rows, { newline: '\n', escapeFormulae: FORMULA })}\n`;
}

function unescapeFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}
