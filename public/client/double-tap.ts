const DOUBLE_TAP_MS = 700;

/** Other buttons have come up under the finger. While the area is `settling`, its styles keep them from being pressed. */
export function letDoubleTapPass(area: HTMLElement): void {
  area.classList.add('settling');
  setTimeout(() => area.classList.remove('settling'), DOUBLE_TAP_MS);
}
