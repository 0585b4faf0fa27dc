import { type CheerioAPI, load } from 'cheerio';
import { type Element, isTag } from 'domhandler';
import { chooseList, type Run } from './choose-list.ts';
import { entriesIn } from './line-entries.ts';
import { type Line, linesOf } from './lines.ts';
import { tableEntries } from './table.ts';

export interface Hints {
  /** CSS for the elements that hold the words. */
  selector?: string;
  /** The name or number of the table column that holds them. */
  column?: string;
}

const UNSEEN = 'script, style, noscript, template, svg, sup, rt';
const FURNITURE =
  'nav, header, footer, aside, button, select, h1, h2, h3, h4, h5, h6, caption, dd, [role=navigation]';
const FURNITURE_NAME =
  /(^|[\s_-])(nav|navbar|navbox|navigation|menu|footer|sidebar|breadcrumbs?|toc|cookies?|share|social|related|comments?|pagination)($|[\s_-])/i;

/** Deeper than any real page, and shallow enough to walk by recursion. */
const DEEPEST = 1000;

/** The entries of the word list in a page. */
export function findEntries(html: string, source: string, { selector, column }: Hints): string[] {
  const $ = load(html);
  refuseIfTooDeep($.root().children().toArray(), source);
  $(UNSEEN).remove();
  const roots = selector ? select($, selector, source) : [withoutFurniture($)];
  const runs = roots.flatMap((root) => runsIn($, root, column));

  if (column !== undefined && runs.length === 0)
    throw new Error(`${source} has no table with a column "${column}".`);
  const entries = selector || column ? runs.flatMap((run) => run.entries) : chooseList(runs);
  if (entries.length > 0) return entries;
  throw new Error(
    `There is no word list in ${source}. If it has one, point to it with --selector or --column.`,
  );
}

function select($: CheerioAPI, selector: string, source: string): Element[] {
  let found: Element[];
  try {
    found = $.root().find(selector).toArray();
  } catch (error) {
    throw new Error(`"${selector}" is not a valid CSS selector.`, { cause: error });
  }
  if (found.length === 0) throw new Error(`Nothing in ${source} matches the selector "${selector}".`);
  return found;
}

function withoutFurniture($: CheerioAPI): Element {
  const body = $('body').length > 0 ? $('body') : $('html');
  body.find(FURNITURE).remove();
  const half = body.text().length / 2;
  // A wrapper called "has-sidebar" holds the whole page, not the sidebar.
  body
    .find('[class], [id]')
    .filter((_, { attribs }) => FURNITURE_NAME.test(`${attribs.class ?? ''} ${attribs.id ?? ''}`))
    .filter((_, element) => $(element).text().length < half)
    .remove();
  return body[0];
}

/** Gathers entries into runs: a table's words, or the lines of one list or paragraph. */
function runsIn($: CheerioAPI, root: Element, column?: string): Run[] {
  const runs: Run[] = [];
  const lines = linesOf(root, (element) => {
    const entries = element.name === 'table' ? tableEntries($, element, column) : undefined;
    if (entries?.length) runs.push({ path: pathOf(element), entries, isLinks: false });
    return entries !== undefined;
  });
  if (column !== undefined) return runs;

  lines.forEach((line, index) => {
    if (index === 0 || !isSameRun(lines[index - 1], line)) {
      runs.push({ path: pathOf(line.block), entries: [], isLinks: true });
    }
    const run = runs[runs.length - 1];
    for (const entry of entriesIn(line)) run.entries.push(entry);
    run.isLinks &&= line.isLink;
  });
  return runs;
}

/** Lines of one element run on, and so do its siblings, except that each paragraph stands alone. */
function isSameRun({ block: before }: Line, { block }: Line): boolean {
  return (
    before === block || (before.parent === block.parent && before.name === block.name && block.name !== 'p')
  );
}

function pathOf(element: Element): string {
  return element.parent && isTag(element.parent) ? `${pathOf(element.parent)}>${element.name}` : element.name;
}

function refuseIfTooDeep(top: Element[], source: string): void {
  let level = top;
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > DEEPEST) throw new Error(`${source} nests its tags more than ${DEEPEST} deep.`);
    level = level.flatMap((element) => element.children.filter(isTag));
  }
}
