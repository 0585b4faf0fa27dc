import { type ChildNode, type Document, Element, isText, type ParentNode, Text } from 'domhandler';
import { Parser, type Token, Tokenizer } from 'parse5';
import { adapter, type Htmlparser2TreeAdapterMap } from 'parse5-htmlparser2-tree-adapter';

/** Deeper than any real page, and shallow enough to walk by recursion. */
const DEEPEST = 1000;

/** Tags, attributes, comments and texts. A page of the largest size with a word a line has just fewer. */
const MOST_NODES = 3_100_000;

/** The library compares each attribute with all before it in the tag, so a tag's later ones are passed over. */
const MOST_ATTRIBUTES = 100;

const NO_ATTRIBUTES: Record<string, string> = Object.freeze(Object.create(null));

/** Parses a page as a browser does, into as small a tree as will serve. It stops at the first limit passed. */
export function parsePage(html: string, source: string): Document {
  let [depth, nodes] = [0, 0];
  const count = (more: number): void => {
    nodes += more;
    if (nodes > MOST_NODES) throw new Error(`${source} has too many tags. Save its words as plain text.`);
  };
  const insertText = (parent: ParentNode, text: string, table?: ChildNode): void => {
    const previous = table ? table.prev : parent.children.at(-1);
    if (previous && isText(previous)) {
      previous.data += text;
      return;
    }
    count(1);
    if (table) insertBefore(parent, new Text(text), table);
    else adapter.appendChild(parent, new Text(text));
  };
  const treeAdapter: typeof adapter = {
    ...adapter,
    createElement(name, namespace, attributes) {
      count(1 + attributes.length);
      const attribs =
        attributes.length > 0
          ? Object.fromEntries(attributes.map(({ name, value }) => [name, value]))
          : NO_ATTRIBUTES;
      return Object.assign(new Element(name, attribs, []), { namespace });
    },
    createCommentNode(data) {
      count(1);
      return adapter.createCommentNode(data);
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
    insertText,
    insertTextBefore: insertText,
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

class LinearTokenizer extends Tokenizer {
  protected override _leaveAttrName(): void {
    if ((this.currentToken as Token.TagToken).attrs.length < MOST_ATTRIBUTES) super._leaveAttrName();
  }
}

class LinearParser extends Parser<Htmlparser2TreeAdapterMap> {
  override tokenizer = new LinearTokenizer(this.options, this);

  /** Mends `<b><p>…</b>`. The library takes the children off the front one by one, in quadratic time. */
  override _adoptNodes(donor: ParentNode, recipient: ParentNode): void {
    for (const child of donor.children.splice(0)) adapter.appendChild(recipient, child);
  }
}
