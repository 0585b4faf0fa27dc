import type { Maps } from '../../vectors/workbench/maps.ts';
import { all, byId, create, setText } from '../client/dom.ts';

/** The side of a map, and its margin, in the units of its viewBox. */
const SIDE = 600;
const MARGIN = 40;

const { words, points, shifts }: Maps = JSON.parse(byId('maps').textContent ?? '');
const input = byId<HTMLInputElement>('word');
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

function pick(word: string): void {
  const shift = shifts.find((other) => other.word === word);
  if (!shift) return;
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
    const marks = [...shift.neighbours[space], word].map((other) => {
      const [x, y] = places[words.indexOf(other)];
      return shape(
        'g',
        { class: roleOf(other) },
        shape('circle', { cx: x, cy: y, r: 4 }),
        shape('text', { x, y: y - 8 }, other),
      );
    });
    all('.lit', section)[0].replaceChildren(...marks);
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
pick(words[0]);
