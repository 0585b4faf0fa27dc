import { type AnyNode, type Element, isTag, isText } from 'domhandler';

/** A stretch of a page that a browser would show on a line of its own. */
export interface Line {
  /** The text of each inline element in it, and between them. */
  pieces: string[];
  /** The nearest element around it that is not inline. */
  block: Element;
  /** Whether all its letters are in links. */
  isLink: boolean;
  /** Whether its first letters are in an inline element. Undefined until it has some. */
  startsTagged?: boolean;
}

const INLINE = new Set(
  'a abbr b bdi bdo big cite code data dfn em font i img input ins kbd label mark nobr q rb ruby s samp small span strike strong sub time tt u var wbr'.split(
    ' ',
  ),
);

/** What is never shown, or is no part of the word beside it. */
const UNSEEN = new Set('script style noscript template svg sup rt rp del title'.split(' '));

/** Calls `onLine` for each line of an element. `takeWhole` may claim any element, which is then passed over. */
export function eachLine(
  root: Element,
  onLine: (line: Line) => void,
  takeWhole?: (element: Element) => boolean,
  keepsSpaces = false,
): void {
  let open: Line | undefined;
  const close = (): void => {
    if (open) onLine(open);
    open = undefined;
  };
  const add = (text: string, block: Element, inLink: boolean, isTagged: boolean): void => {
    if (!open && !text.trim()) return;
    open ??= { pieces: [], block, isLink: true };
    open.pieces.push(text);
    if (!/\p{L}/u.test(text)) return;
    open.isLink &&= inLink;
    open.startsTagged ??= isTagged;
  };
  const visit = (node: AnyNode, block: Element, inLink: boolean): void => {
    if (isText(node)) {
      const isVerbatim = keepsSpaces || block.name === 'pre' || block.name === 'textarea';
      const parts = isVerbatim ? node.data.split('\n') : [node.data.replace(/\s{2,}|[^\S ]/g, ' ')];
      parts.forEach((part, index) => {
        if (index > 0) close();
        add(part, block, inLink, node.parent !== block);
      });
    } else if (isTag(node) && !isUnseen(node)) {
      const isInline = INLINE.has(node.name) && node !== root;
      if (!isInline) close();
      if (takeWhole?.(node)) return;
      for (const child of node.children) visit(child, isInline ? block : node, inLink || node.name === 'a');
      if (!isInline) close();
    }
  };
  visit(root, root, false);
}

/** The lines that an element shows, as text. */
export function textLines(root: Element): string[] {
  const lines: string[] = [];
  eachLine(
    root,
    ({ pieces }) => lines.push(pieces.join('').trim()),
    (element) => element !== root && isHidden(element),
  );
  return lines;
}

export function isUnseen({ name }: Element): boolean {
  return UNSEEN.has(name);
}

export function isHidden({ attribs }: Element): boolean {
  return (
    attribs.hidden !== undefined || /display\s*:\s*none|visibility\s*:\s*hidden/i.test(attribs.style ?? '')
  );
}

export function childrenNamed({ children }: { children: AnyNode[] }, names: RegExp): Element[] {
  return children.filter((child): child is Element => isTag(child) && names.test(child.name));
}
