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

/** Excel's way to name the delimiter, on a first line of its own. */
const DECLARED_DELIMITER = /^"?sep=(.)"?$/im;

/** How many lines vote on the delimiter. */
const VOTERS = 200;

export function readRows(path: string): Row[] {
  return parseRows(readText(path), path);
}

/** Splits text at its commas, semicolons or tabs. Cells are trimmed; blank rows and comments are left out. */
export function parseRows(text: string, source: string): Row[] {
  const rows: Row[] = [];
  let [line, offset] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter: detectDelimiter(text),
    newline: '\n',
    step: ({ data, errors, meta }) => {
      const raw = text.slice(offset, meta.cursor);
      if (errors.length > 0)
        throw lineError(source, line, 'a quotation mark is not closed, or has text after it.');
      const cells = data.map((cell) => unescapeFormula(cell.trim()));
      const isNote = /^#\s/.test(raw) || (line === 1 && DECLARED_DELIMITER.test(raw));
      if (cells.some(Boolean) && !isNote) rows.push({ line, cells });
      line += raw.split('\n').length - 1;
      offset = meta.cursor;
    },
  });
  return rows;
}

export function formatCsv(rows: Cell[][]): string {
  // Unquoted, a row that starts with # would be read back as a comment.
  const quotes = (cell: Cell, column: number): boolean => column === 0 && String(cell).startsWith('#');
  return `${Papa.unparse(rows, { newline: '\n', escapeFormulae: FORMULA, quotes })}\n`;
}

/** The words in some cells, in lower case: apart by spaces, commas, semicolons or bars. */
export function wordsInCells(cells: string[]): string[] {
  return [
    ...new Set(
      cells
        .join()
        .normalize('NFC')
        .toLowerCase()
        .match(/[^\s,;|]+/g),
    ),
  ];
}

/** Each line votes for its tab, or else its first delimiter outside quotation marks. */
function detectDelimiter(text: string): string {
  const lines = text.replace(/"[^"]*"/g, '').split('\n', VOTERS);
  const declared = DECLARED_DELIMITER.exec(text.split('\n', 1)[0]);
  if (declared) return declared[1];
  const votes = lines.map((line) => (line.trim().includes('\t') ? '\t' : /[,;]/.exec(line)?.[0]));
  const count = (delimiter: string): number => votes.filter((vote) => vote === delimiter).length;
  return [',', '\t', ';'].reduce((best, delimiter) => (count(delimiter) > count(best) ? delimiter : best));
}

function unescapeFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}
