export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The room kept round a dot, and between one ring of places and the next. */
const GAP = 7;

/**
 * Where each label goes on a square map: the free place nearest to its dot, which is its `x` and `y`.
 * Earlier labels choose first, and one for which there is no room gets none.
 */
export function placeLabels(labels: Box[], side: number): (Box | undefined)[] {
  const taken = labels.map(({ x, y }) => ({ x: x - GAP / 2, y: y - GAP / 2, width: GAP, height: GAP }));
  return labels.map((label) => {
    for (const box of placesAround(label, side)) {
      const isInside = Math.min(box.x, box.y) >= 0 && Math.max(box.x + box.width, box.y + box.height) <= side;
      if (!isInside || taken.some((other) => overlap(box, other))) continue;
      taken.push(box);
      return box;
    }
    return undefined;
  });
}

function* placesAround({ x, y, width, height }: Box, reach: number): Generator<Box> {
  for (let radius = GAP; radius < reach; radius += GAP) {
    for (let turn = 0; turn < 1; turn += 1 / 24) {
      const [across, down] = [Math.sin(2 * Math.PI * turn), -Math.cos(2 * Math.PI * turn)];
      yield {
        x: x + across * (radius + width / 2) - width / 2,
        y: y + down * (radius + height / 2) - height / 2,
        width,
        height,
      };
    }
  }
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
