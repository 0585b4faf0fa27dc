import { join } from 'node:path';
import ejs from 'ejs';
import { PACKAGE_ROOT } from '../../catalog/package-root.ts';
import { nameOf, shown } from '../../files/address.ts';
import { writeAtomically } from '../../files/atomic-write.ts';
import { readText } from '../../files/text.ts';
import { selectWords, type Vectors } from '../../vectors/vectors.ts';
import type { Comparison, Shift } from '../../vectors/workbench/compare.ts';
import { flatten, type MapMethod } from '../../vectors/workbench/flatten.ts';
import type { Maps } from '../../vectors/workbench/maps.ts';
import { progress } from './command.ts';

/** The page can look up this many words. Their neighbours are on the maps too. */
const PICKABLE = 1000;

/** Writes one page that needs no other file: both maps, their data, style and script. */
export async function writeComparePage(
  path: string,
  spaces: { file: string; vectors: Vectors }[],
  { shifts, shared, meanOverlap }: Comparison,
  moved: Shift[],
  method: MapMethod,
): Promise<void> {
  const pickable = [...new Set([...moved, ...shifts.slice(0, PICKABLE)])];
  const words = [
    ...new Set([
      ...pickable.map(({ word }) => word),
      ...pickable.flatMap(({ neighbours }) => neighbours.flat()),
    ]),
  ];
  const maps: Maps = { words, shifts: pickable, points: [] };
  for (const { file, vectors } of spaces) {
    const points = await flatten(selectWords(vectors, words), method, progress(`Mapping ${shown(file)}`));
    maps.points.push(points.map(([x, y]) => [Number(x.toPrecision(4)), Number(y.toPrecision(4))]));
  }

  const built = (name: string): string => readText(join(PACKAGE_ROOT, 'dist', 'public', name));
  const html = await ejs.renderFile(join(PACKAGE_ROOT, 'views', 'compare.ejs'), {
    names: spaces.map(({ file }) => nameOf(file)),
    shared,
    meanOverlap,
    method,
    moved,
    // No word can close the script element that holds it.
    json: JSON.stringify(maps).replaceAll('<', '\\u003c'),
    style: built('compare.css'),
    script: built('compare.js'),
  });
  await writeAtomically([[path, html]]);
}
