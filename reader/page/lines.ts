import { type AnyNode, type Element, isTag, isText } from 'domhandler';

/** A stretch of a page that a browser would show on a line of its own. */
export interface Line {
  /** The text of each inline element in it, and between them. */
  pieces: string[];
  /** The nearest element around it that is not inline. */
  block: Element;
  /** Whether all its letters are in links. */
  isLink: boolean;
}

const INLINE = new Set(
  'a abbr b big cite code em font i kbd label mark nobr q s small span strong sub sup tt u wbr'.split(' '),
);

/** Breaks an element into lines. `takeWhole` may claim any element inside, which is then passed over. */
export function linesOf(root: Element, takeWhole: (element: Element) => boolean = () => false): Line[] {
  const lines: Line[] = [];
  let open: Line | undefined;

  const add = (text: string, block: Element, inLink: boolean): void => {
    if (!open && !text.trim()) return;
    if (!open) {
      open = { pieces: [], block, isLink: true };
      lines.push(open);
    }
    open.pieces.push(text);
    if (!inLink && /\p{L}/u.test(text)) open.isLink = false;
  };
  const visit = (node: AnyNode, block: Element, inLink: boolean): void => {
    if (isText(node)) {
      const parts = ['pre', 'textarea'].includes(block.name)
        ? node.data.split('\n')
        : [node.data.replace(/\s+/g, ' ')];
      parts.forEach((part, index) => {
        if (index > 0) open = undefined;
        add(part, block, inLink);
      });
    } else if (isTag(node) && !takeWhole(node)) {
      const isInline = INLINE.has(node.name) && node !== root;
      if (!isInline) open = undefined;
      for (const child of node.children) visit(child, isInline ? block : node, inLink || node.name === 'a');
      if (!isInline) open = undefined;
    }
  };
  visit(root, root, false);
  return lines;
}
