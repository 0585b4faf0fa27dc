import { termsOf } from './entry.ts';
import { areFamilies, type Family, familyNote } from './families.ts';
import { type Found, joined, quoted, type ReadOptions, shareOf, skipping } from './found.ts';
import { namesNotes, namesWords } from './table/header.ts';
import { hasColumn, readTable, toRows } from './table/read-table.ts';

type Fields = [name: string, value: unknown][];

const TITLE = /^(title|name)$/i;
const ABOUT = /^(title|name|about|description|author|licen[cs]e|version|language|url|source)$/i;

/** Records with more kinds of field than this share no columns. */
const MOST_COLUMNS = 100;

/** Deeper than any list, and shallow enough to walk by recursion. */
const DEEPEST = 50;

/** Finds the entries in what JSON or YAML holds: lists of words, records, or words as keys. */
export function readTree(tree: unknown, options: ReadOptions): Found {
  const groups: string[] = [];
  const table = (cells: string[][], isHeaded: boolean): Found => {
    const rows = toRows(cells);
    const isAbsent = options.column !== undefined && !hasColumn(rows, options.column);
    return isAbsent || rows.length === 0 ? joined([]) : readTable(rows, options, isHeaded);
  };

  const readArray = (items: unknown[], depth: number): Found => {
    if (items.every(isLeaf)) return joined([{ entries: items.map(textOf).filter(Boolean) }]);
    if (items.every(isLeafList))
      return table(
        items.map((item) => item.map(textOf)),
        false,
      );
    const records = items.map(fieldsOf);
    const names = [...new Set(records.flatMap((fields) => fields.map(([name]) => name)))];
    const isShared =
      items.every((item) => !isLeaf(item) && !Array.isArray(item)) &&
      names.length <= Math.min(MOST_COLUMNS, 2 * records[0].length + 2);
    const holdsLists = records.some(
      (fields) =>
        fields.some(([name, value]) => !isLeaf(value) && namesWords(name)) ||
        (fields.length === 1 && !namesWords(fields[0][0])),
    );
    if (!isShared || (holdsLists && options.column === undefined))
      return joined(items.map((item) => read(item, depth + 1)));
    return table(
      [
        names,
        ...records.map((fields) => names.map((name) => textOf(fields.find(([key]) => key === name)?.[1]))),
      ],
      true,
    );
  };

  const readFields = (fields: Fields, depth: number): Found => {
    const named = fields.filter(
      ([name, value]) => namesWords(name) && (!isLeaf(value) || fields.some(([other]) => namesNotes(other))),
    );
    if (named.length === 0 && fields.every(([, value]) => isLeaf(value))) {
      return table(
        fields.map(([name, value]) => [name, textOf(value)]),
        false,
      );
    }
    const families = fields.map(
      ([name, value]): Family => [name, isLeafList(value) ? value.map(textOf) : []],
    );
    if (named.length === 0 && areFamilies(families))
      return joined([{ entries: fields.map(([name]) => name), notes: familyNote(families) }]);
    if (named.length === 0 && shareOf(fields, isDescribed) > 0.5) {
      const details = new Set(fields.flatMap(([, value]) => fieldsOf(value).map(([name]) => name)));
      return joined([
        {
          entries: fields.map(([name]) => name),
          notes: [`Read the headwords, and left out their ${quoted([...details])}.`],
        },
      ]);
    }
    return joined(
      fields.map(([name, value]): Partial<Found> => {
        const isWanted =
          named.length > 0 ? named.some(([key]) => key === name) : !isLeaf(value) && !ABOUT.test(name);
        const title = depth === 0 && TITLE.test(name) ? textOf(value) : undefined;
        if (!isWanted)
          return isLeaf(value)
            ? { ...skipping([textOf(value)].filter(Boolean), 'a heading'), title }
            : { notes: [`Left out "${name}".`] };
        if (named.length === 0 && fields.length > 1 && isLeafList(value)) groups.push(name);
        return read(value, depth + 1);
      }),
    );
  };

  const read = (value: unknown, depth: number): Found => {
    if (depth > DEEPEST) throw new Error(`${options.source} nests its lists more than ${DEEPEST} deep.`);
    if (isLeaf(value) || Array.isArray(value))
      return readArray(Array.isArray(value) ? value : [value], depth);
    return readFields(fieldsOf(value), depth);
  };

  const found = read(tree, 0);
  const note = `Took ${quoted(groups)} for headings, and read the words under them. To read such a word itself, put it on a line of its own.`;
  return joined([found, { notes: groups.length > 1 ? [note] : [] }]);
}

/** Whether a key is a headword: it holds a definition, forms or the like, and no words of its own. */
function isDescribed([name, value]: Fields[number]): boolean {
  const names = fieldsOf(value).map(([key]) => key);
  return termsOf(name).length > 0 && shareOf(names, namesNotes) >= 0.3 && !names.some(namesWords);
}

function fieldsOf(value: unknown): Fields {
  return isLeaf(value) || Array.isArray(value) ? [] : Object.entries(value as object);
}

function isLeaf(value: unknown): boolean {
  return value === null || typeof value !== 'object';
}

function isLeafList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.every(isLeaf);
}

function textOf(value: unknown): string {
  return isLeaf(value) ? String(value ?? '').trim() : '';
}
