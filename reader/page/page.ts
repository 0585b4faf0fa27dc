import { type Document, type Element, isTag } from 'domhandler';
import { type Found, headings, joined, quoted, type ReadOptions } from '../found.ts';
import { chooseList, type Run } from './choose-list.ts';
import { furnitureTest } from './furniture.ts';
import { entriesIn } from './line-entries.ts';
import { childrenNamed, eachLine, isHidden, type Line, textLines } from './lines.ts';
import { parsePage } from './parse.ts';
import { readTableElement } from './table.ts';

/** More than a page of the largest size holds of real words. They bound the memory that it takes. */
const MOST_ENTRIES = 1_600_000;
const MOST_RUNS = 1_200_000;

/** Finds the word list in a page, among its menus and prose. */
export async function readPage(html: string, options: ReadOptions): Promise<Found> {
  const { source, selector, column, phrases } = options;
  const document = parsePage(html, source);
  const [top] = childrenNamed(document, /^html$/);
  const [body = top] = childrenNamed(top, /^body$/);
  const roots = selector ? await select(document, selector, source) : [body];
  const isFurniture = selector ? () => false : furnitureTest(body);

  let [heading, hidesText]: [string | undefined, boolean] = [undefined, false];
  const listIn = (isPassedOver: (element: Element) => boolean): [list: Run[], all: Run[]] => {
    const runs = roots.flatMap((root) =>
      runsIn(root, options, (element) => {
        if (element.name === 'h1') heading ??= textLines(element).join(' ');
        return element !== root && (isFurniture(element) || isPassedOver(element));
      }),
    );
    return [selector || column ? runs : chooseList(runs, phrases), runs];
  };
  const shown = listIn((element) => {
    hidesText ||= isHidden(element) && textLines(element).length > 1;
    return isHidden(element);
  });
  // A list may lie wholly in a closed tab.
  const [list, all] = shown[0].length === 0 && hidesText ? listIn(() => false) : shown;

  if (list.length === 0 && column !== undefined)
    throw new Error(`${source} has no table with a column "${column}".`);
  if (list.length === 0) {
    throw new Error(
      `There is no word list in ${source}. If it has one, paste only the list, or point to it with --selector or --column.`,
    );
  }
  const otherwise = 'To read that, paste it, or point to it with --selector.';
  // The list's runs are in the order of all, so no set of them is needed.
  let next = 0;
  const others = all.flatMap((run) => {
    if (run !== list[next]) return run.entries;
    next++;
    return [];
  });
  return joined([
    { title: headings(heading ? [heading] : []).title, entries: list.flatMap((run) => run.entries) },
    ...list.flatMap(({ table }) => (table ? { ...table, entries: [] } : [])),
    { notes: others.length > 0 ? [`Left out the rest of the page: ${quoted(others)}. ${otherwise}`] : [] },
    { notes: hidesText && list === shown[0] ? [`Left out what the page hides. ${otherwise}`] : [] },
  ]);
}

async function select(document: Document, selector: string, source: string): Promise<Element[]> {
  const { load } = await import('cheerio/slim');
  let found: Element[];
  try {
    found = load(document).root().find(selector).toArray();
  } catch (error) {
    throw new Error(`"${selector}" is not a valid CSS selector.`, { cause: error });
  }
  if (found.length === 0) throw new Error(`Nothing in ${source} matches the selector "${selector}".`);
  return found;
}

/** Gathers entries into runs: a table's words, or the lines of one list or paragraph. */
function runsIn(root: Element, options: ReadOptions, isPassedOver: (element: Element) => boolean): Run[] {
  const runs: Run[] = [];
  const pathOf = createPaths();
  let last: Element | undefined;
  let count = 0;
  const onLine = (line: Line): void => {
    if (options.column !== undefined) return;
    const entries = entriesIn(line);
    count += entries.length;
    if (count > MOST_ENTRIES || runs.length > MOST_RUNS) {
      throw new Error(`${options.source} has too many entries. Save its words as plain text.`);
    }
    if (last && isSameRun(last, line.block)) {
      const run = runs[runs.length - 1];
      for (const entry of entries) run.entries.push(entry);
      run.isLinks &&= line.isLink;
    } else runs.push({ path: pathOf(line.block), entries, isLinks: line.isLink });
    last = line.block;
  };
  eachLine(root, onLine, (element) => {
    if (isPassedOver(element)) return true;
    const table = element.name === 'table' ? readTableElement(element, options) : undefined;
    if (table?.entries.length) {
      runs.push({ path: pathOf(element), entries: table.entries, isLinks: false, table });
      last = undefined;
    }
    return table !== undefined;
  });
  return runs;
}

/** Lines of one element run on, and so do its siblings, except that each paragraph stands alone. */
function isSameRun(before: Element, block: Element): boolean {
  return (
    before === block || (before.parent === block.parent && before.name === block.name && block.name !== 'p')
  );
}

/** Numbers each chain of tags from the top of the page, so that a deep one costs no more than a shallow one. */
function createPaths(): (element: Element) => number {
  const [numbers, ofParents] = [new Map<string, number>(), new Map<Element, number>()];
  const pathOf = ({ parent, name }: Element): number => {
    if (parent && isTag(parent) && !ofParents.has(parent)) ofParents.set(parent, pathOf(parent));
    const key = `${parent && isTag(parent) ? ofParents.get(parent) : ''}>${name}`;
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) ?? 0;
  };
  return pathOf;
}
