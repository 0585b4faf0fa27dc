import type { SchemaElement, SchemaTree } from 'hyparquet';

export interface ColumnOptions {
  /** The Parquet or CSV column that holds the words. */
  wordColumn?: string;
  /** The columns that hold the values: one list, or numbers. "d*" stands for all that start with "d". */
  vectorColumns?: readonly string[];
}

export interface Column {
  name: string;
  holds: 'text' | 'floats' | 'integers' | 'json' | 'other';
  isList: boolean;
  /** From the schema's root down to the values. */
  schemaPath: SchemaTree[];
}

export interface Choice {
  word: Column;
  values: Column[];
  /** What was chosen where the schema left a doubt. */
  doubts: string[];
}

const WORD_NAMES = /^(word|text|token|term|vocab)s?$/i;
const VECTOR_NAMES = /^(vector|vec|embedding|emb)s?$/i;
/** What pandas calls an index that has no name. One of text is most often the words. */
const PANDAS_INDEX = '__index_level_0__';
/** Facts about a row that are neither its word nor a dimension. */
const LABEL_NAMES = /^(_*(id|idx|index)(_level_\d+__)?|.*_id|count|freq|frequency|rank|unnamed: \d+)$/i;

/** The columns that were asked for, as flags; undefined if none were. */
export function describeColumns({ wordColumn, vectorColumns }: ColumnOptions): string | undefined {
  const flags = [
    wordColumn && `--word-column ${wordColumn}`,
    vectorColumns && `--vector-columns ${vectorColumns.join()}`,
  ];
  return flags.filter(Boolean).join(' ') || undefined;
}

export function isCalled(name: string, pattern: string): boolean {
  return pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern;
}

export function columnsOf(schema: SchemaTree): Column[] {
  return schema.children.flatMap((child) => columnsUnder([schema, child]));
}

/** Goes by names and types alone, so no value in a row can sway it. */
export function chooseColumns(columns: Column[], path: string, options: ColumnOptions): Choice {
  const refuse = (problem: string): never => {
    throw new Error(`${path} ${problem}. Its columns are ${list(columns)}.`);
  };
  const named = (pattern: string): Column[] => {
    const found = columns.filter(({ name }) => isCalled(name, pattern));
    return found.length > 0 ? found : refuse(`has no column "${pattern}"`);
  };
  const doubts: string[] = [];

  const texts = columns.filter(({ holds, isList }) => holds === 'text' && !isList);
  const words = options.wordColumn ? named(options.wordColumn) : guessWords(texts);
  const word = words[0] ?? refuse('has no column of text to take the words from; --word-column names one');
  if (word.isList || /json|other/.test(word.holds)) refuse(`has no words in "${word.name}"`);
  if (words.length > 1)
    doubts.push(
      `the words are taken from ${list([word])}, not ${list(words.slice(1))}. --word-column chooses.`,
    );

  const numbers = columns.filter((column) => column !== word && /floats|integers/.test(column.holds));
  const [values, rivals] = options.vectorColumns
    ? [options.vectorColumns.flatMap(named), []]
    : guessValues(numbers);
  if (values.length === 0) refuse('has no list of numbers, nor columns of them, to take the vectors from');
  const odd = values.find((column) => !numbers.includes(column) || (column.isList && values.length > 1));
  if (odd)
    refuse(`cannot give vectors with "${odd.name}": they are one list of numbers, or columns of numbers`);
  if (rivals.length > 0)
    doubts.push(`the vectors are taken from ${list(values)}, not ${list(rivals)}. --vector-columns chooses.`);
  else if (!options.vectorColumns && !VECTOR_NAMES.test(values[0].name) && floats(values).length === 0)
    doubts.push(`the vectors are taken from ${list(values)}, though there are only whole numbers in them.`);
  return { word, values, doubts };
}

/** The columns that most look like a vector, and the others that might have been meant. */
function guessValues(numbers: Column[]): [values: Column[], rivals: Column[]] {
  const lists = numbers.filter(({ isList }) => isList);
  const scalars = numbers.filter(({ isList, name }) => !isList && !LABEL_NAMES.test(name));
  const called = lists.filter(({ name }) => VECTOR_NAMES.test(name));
  if (called.length > 0) return [called.slice(0, 1), called.slice(1)];

  // A numbered series, such as d0, d1…, is one vector even if a column of it was saved as whole numbers.
  const stems = scalars.map(({ name }) => /^(\D*)\d+$/.exec(name)?.[1]);
  const series = [...new Set(stems)]
    .map((stem) => scalars.filter((_, index) => stem !== undefined && stems[index] === stem))
    .reduce((longest, other) => (other.length > longest.length ? other : longest), []);
  const loose = floats(scalars);
  const numbered = 2 * series.length > loose.length && floats(series).length > 0 ? series : [];
  const candidates = [floats(lists).slice(0, 1), numbered, loose, series, lists.slice(0, 1)];
  const values = candidates.find((columns) => columns[0]?.isList || columns.length > 1) ?? scalars;
  return [values, [...lists, ...scalars].filter((column) => !values.includes(column))];
}

function floats(columns: Column[]): Column[] {
  return columns.filter(({ holds }) => holds === 'floats');
}

/** The columns that may hold the words, the likeliest first. */
function guessWords(texts: Column[]): Column[] {
  const called = texts.filter(({ name }) => WORD_NAMES.test(name));
  const rank = ({ name }: Column): number => (name === PANDAS_INDEX ? 0 : LABEL_NAMES.test(name) ? 2 : 1);
  return called.length > 0 ? called : texts.toSorted((a, b) => rank(a) - rank(b));
}

/** A field of a struct is a column of its own, named "struct.field". */
function columnsUnder(schemaPath: SchemaTree[]): Column[] {
  const { element, children } = schemaPath[schemaPath.length - 1];
  if (children.length > 0) return children.flatMap((child) => columnsUnder([...schemaPath, child]));
  const repeats = schemaPath.slice(1).filter(({ element }) => element.repetition_type === 'REPEATED').length;
  const outer = schemaPath.slice(1).find(({ element }) => /LIST|MAP/.test(element.converted_type ?? ''));
  const name = (outer ?? schemaPath[schemaPath.length - 1]).path.join('.');
  const isPlain = repeats <= 1 && !outer?.element.converted_type?.startsWith('MAP');
  return [{ name, holds: isPlain ? kindOf(element) : 'other', isList: repeats > 0, schemaPath }];
}

function kindOf({ type = 'BOOLEAN', converted_type, logical_type }: SchemaElement): Column['holds'] {
  const meaning = logical_type?.type ?? converted_type;
  if (meaning === 'JSON') return 'json';
  if (/FLOAT|DOUBLE|DECIMAL/.test(meaning ?? type)) return 'floats';
  if (/^(STRING|UTF8|ENUM|BYTE_ARRAY)$/.test(meaning ?? type)) return 'text';
  return /^U?INT(?!96|ERVAL)/.test(meaning ?? type) ? 'integers' : 'other';
}

function list(columns: Column[]): string {
  const names = [...new Set(columns.map(({ name }) => `"${name}"`))];
  return (names.length > 8 ? [...names.slice(0, 5), '…', ...names.slice(-2)] : names).join(', ');
}
