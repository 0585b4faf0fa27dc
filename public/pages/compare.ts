import type { Maps } from '../../vectors/workbench/maps.ts';
import { all, byId, create, setText } from '../client/dom.ts';
import { placeLabels } from '../client/labels.ts';

/** The side of a map, and its margin, in the units of its viewBox. */
const SIDE = 600;
const MARGIN = 40;
/** The space on each side of a label. */
const PADDING = 3;

const { words, points, shifts }: Maps = JSON.parse(byId('maps').textContent ?? '');
const input = byId<HTMLInputElement>('word');
let [picked] = words;
const spaces = all('section').map((section, index) => ({ section, places: fitted(points[index]) }));

function fitted(raw: [number, number][]): number[][] {
  const scales = [0, 1].map((axis) => {
    const values = raw.map((point) => point[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return (value: number): number => MARGIN + ((value - least) / (most - least || 1)) * (SIDE - 2 * MARGIN);
  });
  return raw.map((point) => point.map((value, axis) => scales[axis](value)));
}

function shape(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** Draws some words' dots and labels. A line joins each label to its dot, since a crowd pushes them apart. */
function light(layer: Element, marks: { word: string; role: string; place: number[] }[]): void {
  const texts = marks.map(({ word, role }) => shape('text', { class: role }, word) as SVGTextElement);
  layer.replaceChildren(...texts);
  const sizes = texts.map((text) => text.getBBox());
  const labels = marks.map(({ place: [x, y] }, index) => ({
    x,
    y,
    width: sizes[index].width + 2 * PADDING,
    height: sizes[index].height + 1,
  }));
  for (const [index, box] of placeLabels(labels, SIDE).entries()) {
    const [{ x, y }, { role }, text] = [labels[index], marks[index], texts[index]];
    layer.prepend(shape('circle', { class: role, cx: x, cy: y, r: 4 }));
    if (!box) {
      text.remove();
      continue;
    }
    text.setAttribute('x', String(box.x + PADDING - sizes[index].x));
    text.setAttribute('y', String(box.y - sizes[index].y));
    const [x2, y2] = [clamp(x, box.x, box.width), clamp(y, box.y, box.height)];
    layer.prepend(shape('line', { class: role, x1: x, y1: y, x2, y2 }));
  }
}

function clamp(value: number, start: number, length: number): number {
  return Math.max(start, Math.min(value, start + length));
}

function pick(word: string): void {
  const shift = shifts.find((other) => other.word === word);
  if (!shift) return;
  picked = word;
  input.value = word;
  setText(
    'overlap',
    `“${word}” has an overlap of ${shift.overlap.toFixed(2)}. Neighbours in both spaces are bold.`,
  );
  const roleOf = (other: string): string => {
    if (other === word) return 'picked';
    return shift.neighbours.every((list) => list.includes(other)) ? 'both' : 'own';
  };
  spaces.forEach(({ section, places }, space) => {
    const marks = [word, ...shift.neighbours[space]].map((other) => ({
      word: other,
      role: roleOf(other),
      place: places[words.indexOf(other)],
    }));
    light(all('.lit', section)[0], marks);
    all('ol', section)[0].replaceChildren(
      ...shift.neighbours[space].map((other) => create('li', { className: roleOf(other) }, other)),
    );
  });
}

for (const { section, places } of spaces) {
  all('.dots', section)[0].append(
    ...places.map(([cx, cy], index) => shape('circle', { cx, cy, r: index < shifts.length ? 2.5 : 1.2 })),
  );
  const [map] = all<SVGSVGElement>('svg', section);
  map.addEventListener('click', ({ clientX, clientY }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(map.getScreenCTM()?.inverse());
    const distances = shifts.map((_, index) => Math.hypot(places[index][0] - x, places[index][1] - y));
    pick(words[distances.indexOf(Math.min(...distances))]);
  });
}
byId('words').append(...shifts.map(({ word }) => new Option(word, word)));
input.addEventListener('input', () => pick(input.value));
for (const button of all<HTMLButtonElement>('button'))
  button.addEventListener('click', () => pick(button.value));
// Labels are larger on a narrow screen.
matchMedia('(max-width: 900px)').addEventListener('change', () => pick(picked));
pick(picked);
