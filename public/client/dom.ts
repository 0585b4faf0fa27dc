/** An element that the page's template is known to have. */
export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found as Type;
}

export function all<Type extends Element = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Type[] {
  return [...within.querySelectorAll<Type>(selector)];
}

/** Strings among the children become text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function setText(id: string, text: string): void {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

export function onClick(id: string, act: () => void): void {
  byId(id).addEventListener('click', act);
}

/** For a button that waits on the server: it shows that it is busy, and takes no second press meanwhile. */
export function onSlowClick(id: string, act: () => Promise<unknown>): void {
  const button = byId(id);
  onClick(id, () => {
    if (button.hasAttribute('aria-busy')) return;
    button.setAttribute('aria-busy', 'true');
    void act().finally(() => button.removeAttribute('aria-busy'));
  });
}

export function onSubmit(id: string, act: () => void): void {
  byId(id).addEventListener('submit', (event) => {
    event.preventDefault();
    act();
  });
}
