/** A line of a table that is not blank. */
export interface Row {
  /** Counting from 1. */
  line: number;
  cells: string[];
}

export const DELIMITERS = ['\t', ';', ',', '|'];

/** How pandas, R, databases and spreadsheets write that a number is missing. */
const MISSING = /^([-+]?(nan|inf(inity)?)|n\/?a|null|none|#[a-z/0]+[!?]?|[-–?]+)$/i;

/** A line's cells, unquoted, without the empty ones at its end. A space stands for any run of spaces and tabs. */
export function splitCells(line: string, delimiter: string): string[] {
  const cells = rawCells(line, delimiter).map(unquote);
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

function rawCells(line: string, delimiter: string): string[] {
  if (delimiter === ' ') return line.match(/(?:"[^"]*")+(?!\S)|[^ \t\r]+/g) ?? [];
  if (!line.includes('"')) return line.split(delimiter);
  const cell = new RegExp(`[${delimiter}]( *(?:"[^"]*")+[ \r]*(?=[${delimiter}]|$)|[^${delimiter}]*)`, 'g');
  return Array.from((delimiter + line).matchAll(cell), ([, text]) => text);
}

/** Undoes CSV quoting, and the apostrophe that keeps a spreadsheet from running a cell. */
export function unquote(cell: string): string {
  const text = cell.trim();
  const bare =
    text.length > 1 && text[0] === '"' && text.endsWith('"') ? text.slice(1, -1).replaceAll('""', '"') : text;
  return bare[0] === "'" ? bare.replace(/^'(?='*[=+\-@])/, '') : bare;
}

/** With a decimal point or comma. NaN if it is no number. */
export function toNumber(cell = ''): number {
  const bare = cell.replace(',', '.').replace('−', '-');
  return /^[-+.\de]+$/i.test(bare) ? Number(bare) : Number.NaN;
}

export function isNumber(cell?: string): boolean {
  return !Number.isNaN(toNumber(cell));
}

export function isFraction(cell?: string): boolean {
  return toNumber(cell) % 1 !== 0 && isNumber(cell);
}

/** A number, or what stands where one was meant: "n/a", "0.5x". */
export function isMeantAsNumber(cell: string): boolean {
  return isNumber(cell) || MISSING.test(cell) || /^[-+]?\d*[.,]\d/.test(cell);
}

/** The items of a cell that holds a whole vector, such as "[0.1, 0.2]" or "0.1 0.2". Of any other cell, none. */
export function listIn(cell = ''): string[] {
  const inner = /^(?:array|tensor|c)?[[({]+(.*?)[\])}]+$/.exec(
    cell.replace(/np\.float\d+\((.*?)\)/g, '$1'),
  )?.[1];
  const items = (inner ?? cell).trim().split(/[\s,;|]+/);
  const isList = items.length > 1 && isNumber(items[0]) && items.every(isMeantAsNumber);
  return isList && (inner !== undefined || items.filter(isFraction).length > 1) ? items : [];
}

/** The commonest of some numbers, and of equals the first. */
export function commonest(numbers: number[]): number {
  const count = (number: number): number => numbers.filter((other) => other === number).length;
  return numbers.reduce((best, number) => (count(number) > count(best) ? number : best), numbers[0] ?? 0);
}
