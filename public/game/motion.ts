const prefersStillness = matchMedia('(prefers-reduced-motion: reduce)');

/** Slides a tile to where it now is, from where it was. */
export function slide(tile: Element, from: DOMRect): void {
  const to = tile.getBoundingClientRect();
  const start = `${from.x - to.x}px ${from.y - to.y}px`;
  animate(tile, { translate: [start, '0 0'], zIndex: [1, 1] }, { duration: 180, easing: 'ease-out' });
}

export function shake(row: Element): void {
  animate(row, { translate: ['0', '-7px', '6px', '-4px', '2px', '0'] }, { duration: 360 });
}

/** Tiles leap one after another, like fish. */
export function leap(tiles: Element[]): void {
  tiles.forEach((tile, index) => {
    const frames = { translate: ['0 0', '0 -12px', '0 0'], rotate: ['0deg', '-4deg', '0deg'] };
    animate(tile, frames, { duration: 340, delay: index * 55, easing: 'ease-in-out' });
  });
}

export function surface(panel: Element): void {
  animate(panel, { translate: ['0 16px', '0 0'], scale: [0.97, 1] }, { duration: 260, easing: 'ease-out' });
}

function animate(
  element: Element,
  frames: PropertyIndexedKeyframes,
  options: KeyframeAnimationOptions,
): void {
  if (!prefersStillness.matches) element.animate(frames, options);
}
