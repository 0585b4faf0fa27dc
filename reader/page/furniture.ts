import { type Element, isTag, isText } from 'domhandler';
import { isUnseen } from './lines.ts';

const TAGS = new Set('nav header footer aside button select h1 h2 h3 h4 h5 h6 caption dd'.split(' '));
const NAME =
  /(^|[\s_-])(nav|navbar|navbox|navigation|menu|footer|sidebar|breadcrumbs?|toc|cookies?|share|social|related|comments?|pagination)($|[\s_-])/i;

/** Makes the test for what surrounds a page's content: menus, headings, footers. */
export function furnitureTest(body: Element): (element: Element) => boolean {
  const named = new Map<Element, number>();
  const measure = (element: Element): number => {
    if (isUnseen(element) || isPlainly(element)) return 0;
    let length = 0;
    for (const child of element.children) {
      if (isText(child)) length += child.data.length;
      else if (isTag(child)) length += measure(child);
    }
    if (NAME.test(`${element.attribs.class ?? ''} ${element.attribs.id ?? ''}`)) named.set(element, length);
    return length;
  };
  const half = measure(body) / 2;
  // A wrapper called "has-sidebar" holds the whole page, not the sidebar.
  return (element) => isPlainly(element) || (named.get(element) ?? half) < half;
}

function isPlainly({ name, attribs }: Element): boolean {
  return TAGS.has(name) || attribs.role === 'navigation';
}
