/** A word narrows before it shrinks, since narrow letters stay legible where small ones do not. */
const WIDTHS = ['100%', '88%', '76%', '68%', '62%'];
const SMALLEST_PX = 7;
const LABEL_SIZES = ['', '92%', '84%'];

/** Makes a tile's text fit inside it. Phrases wrap at their spaces; a word breaks only as a last resort. */
export function fitText(text: HTMLElement): void {
  const { style, parentElement: tile } = text;
  const overflows = (): boolean =>
    text.scrollWidth > text.clientWidth || text.offsetHeight > (tile?.clientHeight ?? 0);
  style.cssText = '';
  for (const width of WIDTHS) {
    style.fontStretch = width;
    if (!overflows()) return;
  }
  for (let size = Number.parseFloat(getComputedStyle(text).fontSize); size >= SMALLEST_PX; size -= 0.5) {
    style.fontSize = `${size}px`;
    if (!overflows()) return;
  }
  style.overflowWrap = 'anywhere';
}

/** A label is the point of its row, so it shrinks a little before it is cut short. */
export function fitLabel(label: HTMLElement): void {
  for (const size of LABEL_SIZES) {
    label.style.fontSize = size;
    if (label.scrollWidth <= label.clientWidth) return;
  }
}

/** Fits every tile again whenever its size or its font changes. */
export function keepTilesFitted(table: HTMLElement): void {
  const refit = (): void => table.querySelectorAll<HTMLElement>('.tile > span:not(:empty)').forEach(fitText);
  new ResizeObserver(refit).observe(table);
  // Safari fires no `loadingdone`. A font that fails leaves the tiles as they are.
  for (const font of document.fonts) font.loaded.then(refit, () => {});
}
