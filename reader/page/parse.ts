import { type ChildNode, type Document, Element, isText, type ParentNode, Text } from 'domhandler';
import { Parser } from 'parse5';
import { adapter, type Htmlparser2TreeAdapterMap } from 'parse5-htmlparser2-tree-adapter';

/** Deeper than any real page, and shallow enough to walk by recursion. */
const DEEPEST = 1000;

/** A page of the largest size with a word a line has fewer. With their text, so many take about 600 MB. */
const MOST_ELEMENTS = 1_600_000;

const NO_ATTRIBUTES: Record<string, string> = Object.freeze(Object.create(null));

/** Parses a page as a browser does, into as small a tree as will serve. It stops at the first limit passed. */
export function parsePage(html: string, source: string): Document {
  let [depth, elements] = [0, 0];
  const treeAdapter: typeof adapter = {
    ...adapter,
    createElement(name, namespace, attributes) {
      if (++elements > MOST_ELEMENTS) {
        throw new Error(
          `${source} has more than ${MOST_ELEMENTS.toLocaleString('en')} tags. Save its words as plain text.`,
        );
      }
      const attribs =
        attributes.length > 0
          ? Object.fromEntries(attributes.map(({ name, value }) => [name, value]))
          : NO_ATTRIBUTES;
      return Object.assign(new Element(name, attribs, []), { namespace });
    },
    adoptAttributes() {},
    onItemPush() {
      if (++depth > DEEPEST) throw new Error(`${source} nests its tags more than ${DEEPEST} deep.`);
    },
    onItemPop(element) {
      depth--;
      // An array that has grown keeps room for 16 more, which is most of a small element's memory.
      if (element.children.length < 16) element.children = element.children.slice();
    },
    insertBefore,
    insertTextBefore(parent, text, table) {
      if (table.prev && isText(table.prev)) table.prev.data += text;
      else insertBefore(parent, new Text(text), table);
    },
  };
  return LinearParser.parse(html, { treeAdapter });
}

/** What strays inside a table is put before it. The table is last, so the search starts from the end. */
function insertBefore(parent: ParentNode, node: ChildNode, table: ChildNode): void {
  parent.children.splice(parent.children.lastIndexOf(table), 0, node);
  Object.assign(node, { parent, prev: table.prev, next: table });
  if (table.prev) table.prev.next = node;
  table.prev = node;
}

class LinearParser extends Parser<Htmlparser2TreeAdapterMap> {
  /** Mends `<b><p>…</b>`. The library takes the children off the front one by one, in quadratic time. */
  override _adoptNodes(donor: ParentNode, recipient: ParentNode): void {
    for (const child of donor.children.splice(0)) adapter.appendChild(recipient, child);
  }
}
