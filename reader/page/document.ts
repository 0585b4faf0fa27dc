import { type Element, isTag } from 'domhandler';
import { isCapitalised, termsOf } from '../entry.ts';
import { type Found, joined, type ReadOptions, skipping } from '../found.ts';
import { readPlainText } from '../plain-text.ts';
import { textWithNote } from './line-entries.ts';
import { childrenNamed, eachLine, type Line, textLines } from './lines.ts';
import { parsePage } from './parse.ts';
import { readTableElement } from './table.ts';

/** Beside a table of words, fewer entries than this are a heading or a farewell. */
const SHORTEST_LIST = 3;

/** Reads the HTML that a Word file or Markdown becomes. Unlike a page it has no menus, so all of it counts. */
export function readDocument(html: string, options: ReadOptions): Found {
  const parts: (Found | Line[])[] = [[]];
  const onLine = (line: Line): void => {
    const last = parts[parts.length - 1];
    if (Array.isArray(last)) last.push(line);
    else parts.push([line]);
  };
  const takeTable = (element: Element): boolean => {
    if (element.name === 'p' && element.children.length === 0)
      onLine({ pieces: [], block: element, isLink: false });
    const table = element.name === 'table' ? readTableElement(element, options) : undefined;
    if (table) parts.push(table);
    return table !== undefined;
  };
  // In a document, tabs and runs of spaces line words up in columns.
  eachLine(topOf(html, options.source), onLine, takeTable, true);

  const hasTable = parts.some((part) => !Array.isArray(part) && part.entries.length > 0);
  const readText = (lines: Line[]): Found => {
    const found = readPlainText(typed(lines), hasTable ? { ...options, column: undefined } : options);
    const isList = found.entries.filter((entry) => termsOf(entry).length > 0).length >= SHORTEST_LIST;
    const isAside =
      hasTable &&
      (options.column !== undefined || !(isList || lines.some(({ block }) => block.name === 'li')));
    return isAside ? joined([{ ...found, entries: [] }, skipping(found.entries, 'outside the list')]) : found;
  };
  return joined(parts.map((part) => (Array.isArray(part) ? readText(part) : part)));
}

/** What some HTML shows, with a tab between its lines. */
export function plainText(html: string, source: string): string {
  return textLines(topOf(html, source)).join('\t');
}

function topOf(html: string, source: string): Element {
  return childrenNamed(parsePage(html, source), /^html$/)[0];
}

/** The lines as a person would type them, with "#" before a heading and "-" before an item. */
function typed(lines: Line[]): string {
  const boldIsRare = lines.filter(isBold).length < lines.length / 3;
  const type = (line: Line, at: number): string => {
    const { block } = line;
    const text = textWithNote(line);
    if (/^h\d$/.test(block.name) || (boldIsRare && isBold(line) && isCapitalised(text))) return `# ${text}`;
    const item = [block, block.parent].find((node) => node && isTag(node) && node.name === 'li');
    const outer = item?.parent?.parent;
    if (!item || lines[at - 1]?.block === block) return text;
    return `${outer && isTag(outer) && outer.name === 'li' ? '  ' : ''}- ${text}`;
  };
  return lines.map(type).join('\n');
}

function isBold({ block: { name, children } }: Line): boolean {
  return name === 'p' && children.length === 1 && isTag(children[0]) && children[0].name === 'strong';
}
