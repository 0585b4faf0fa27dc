import type { OnNotice } from '../vectors.ts';
import { commonest, isFraction, isMeantAsNumber, isNumber, listIn, toNumber } from './cells.ts';
import { type ColumnOptions, isCalled } from './parquet-columns.ts';

export interface TableOptions extends ColumnOptions {
  onNotice?: OnNotice;
}

/** Which cells of a table's row hold what. */
export interface Columns {
  width: number;
  word: number;
  /** A column for each value, or the one whose cells hold whole vectors. */
  values: number[];
  isList: boolean;
}

const WORD_NAME = /^(words?|text|tokens?|terms?|lemma)$/i;
/** Columns that say something about a word, even if in numbers. The nameless one is a row number. */
const FACT_NAME =
  /^(|#|(.*[_ .])?(id|count)|idx|index|unnamed.*|row|key|name|rank|freq.*|length|norm|label|class|cluster)$/i;
const NUMBERED_NAME = /^[a-z_. ]*\d+$/i;

export function isHeading(cell: string): boolean {
  return WORD_NAME.test(cell) || FACT_NAME.test(cell);
}

/** Goes by the header, where there is one, and by what the first rows hold. It tells what it leaves out or doubts. */
export function columnsOf(
  rows: string[][],
  header: string[] | undefined,
  path: string,
  { wordColumn, vectorColumns, onNotice }: TableOptions,
): Columns {
  const cellsOf = (column: number): string[] => rows.flatMap((cells) => cells[column] || []);
  const isMostly = (column: number, test: (cell: string) => boolean): boolean =>
    2 * cellsOf(column).filter(test).length > cellsOf(column).length;

  const rowWidth = commonest(rows.map((cells) => cells.length));
  // R and pandas may leave the first column out of the header.
  const isShort = header?.length === rowWidth - 1 && !(WORD_NAME.test(header[0]) && isMostly(1, isNumber));
  const names = isShort ? ['', ...header] : header;
  const all = Array.from({ length: names?.length ?? rowWidth }, (_, column) => column);
  const named = (pattern: RegExp): number[] => all.filter((column) => names && pattern.test(names[column]));

  const texts = all.filter((column) => isMostly(column, (cell) => !isMeantAsNumber(cell)));
  const holdsLists = (column: number): boolean => isMostly(column, (cell) => listIn(cell).length > 0);
  const list = all.find((column) => holdsLists(column) && !named(WORD_NAME).includes(column));
  const asked = (pattern: string): number[] => {
    const found = all.filter((column) => isCalled(names?.[column] || String(column + 1), pattern));
    if (found.length === 0) throw new Error(`${path} has no column "${pattern}".`);
    return found;
  };
  const [word = 0] = wordColumn
    ? asked(wordColumn)
    : [...named(WORD_NAME), ...texts, ...named(/id$/i)].filter((column) => column !== list);

  const skipped = new Set([word, ...texts, ...named(FACT_NAME)]);
  const numbers = all.filter((column) => !skipped.has(column) && cellsOf(column).length > 0);
  const numberOf = (column: number): number => Number(names?.[column].match(/\d+/));
  const numbered = named(NUMBERED_NAME)
    .filter((column) => column !== word)
    .sort((a, b) => numberOf(a) - numberOf(b));
  const after = numbers.filter((column) => column > word);
  // Without a header, numbers before the word are its id, unless there are no others.
  const unnumbered = names || after.length === 0 ? numbers : after;
  const spread = 2 * numbered.length >= Math.max(1, numbers.length) ? numbered : unnumbered;
  const guessed = list !== undefined && listIn(cellsOf(list)[0]).length >= spread.length ? [list] : spread;
  const values = vectorColumns?.flatMap(asked) ?? guessed;

  const show = (columns: number[]): string =>
    columns.map((column) => (names?.[column] ? `"${names[column]}"` : column + 1)).join(', ');
  const used = new Set([word, ...values]);
  const unused = all.filter((column) => !used.has(column) && cellsOf(column).length > 0);
  if (unused.length > 0 && !vectorColumns)
    onNotice?.(`${path}: the words are in column ${show([word])}. Left out: column ${show(unused)}.`);
  const counts = values.filter(
    (column) => !cellsOf(column).some(isFraction) && cellsOf(column).some((cell) => toNumber(cell) > 1),
  );
  if (values === unnumbered && counts.length > 0 && 2 * counts.length < values.length)
    onNotice?.(
      `${path}: column ${show(counts)} is read as values, but holds whole numbers. --vector-columns chooses.`,
    );
  return { width: all.length, word, values, isList: values.length === 1 && holdsLists(values[0]) };
}
