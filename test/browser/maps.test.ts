import { expect, test } from 'vitest';
import { onScreens, violations } from '../support/browser.ts';
import { kipperJson } from '../support/command.ts';
import { read, tempFolder } from '../support/folders.ts';
import { split } from '../support/puzzle.ts';

/** Two tight clusters, so that a word's neighbours fall almost on one spot, at the edge of the map. */
const CROWDED = Array.from(
  { length: 30 },
  (_, row) => `neighbour${row} ${row % 2 ? 9 : -9} ${row % 3 ? 0.01 * row : 0.2} ${row === 0 ? 9 : 0.1}`,
).join('\n');

onScreens((open) => {
  test('the labels on the comparison maps are all there, inside the map and apart', async () => {
    const cwd = tempFolder({ 'v.txt': CROWDED });
    await kipperJson(split('vectors compare v.txt v.txt --html maps.html'), { cwd });
    const { context } = await open('/healthz');
    const page = await context.newPage();
    await page.setContent(read(cwd, 'maps.html'));
    for (const word of ['neighbour1', 'neighbour8']) {
      await page.fill('#word', word);
      for (const map of await page.locator('svg').all()) {
        const [frame, ...boxes] = await map.evaluate((svg) =>
          [svg, ...svg.querySelectorAll('text')].map((element) => element.getBoundingClientRect().toJSON()),
        );
        const meet = (a: DOMRect, b: DOMRect) =>
          a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        expect(boxes.map((box) => boxes.filter((other) => meet(box, other)).length)).toEqual(
          Array(11).fill(1),
        );
        expect(
          boxes.filter(
            ({ left, right, top, bottom }) =>
              left < frame.left || right > frame.right || top < frame.top || bottom > frame.bottom,
          ),
        ).toEqual([]);
      }
    }
    expect(await violations(page)).toEqual([]);
  });
});
