import { expect } from 'vitest';
import { seededRandom } from '../../game/random.ts';
import { fromRows } from '../../vectors/index.ts';

export const GLOVE = `king 0.9 0.8 0.1
queen 0.85 0.15 0.75
man 0.2 0.9 0.05
woman 0.15 0.2 0.8
apple -0.7 0.1 0.3
pear -0.6 -0.2 0.35
new 0.3 -0.5 -0.4
new_york 0.5 -0.9 0.1
`;

export function parse(text: string) {
  const rows = text
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
  return fromRows(
    rows.map(([word]) => word),
    rows.map(([, ...values]) => values.map(Number)),
  );
}

export const TINY = parse(GLOVE);

export function randomVectors(count: number, dimensions: number) {
  const random = seededRandom(`${count} by ${dimensions}`);
  const words = Array.from({ length: count }, (_, index) => `w${index}`);
  return {
    words,
    dimensions,
    values: Float32Array.from({ length: count * dimensions }, () => random() - 0.5),
  };
}

export const about = (value: number, digits = 5) => expect.closeTo(value, digits);

export function expectNear(actual: ArrayLike<number>, expected: ArrayLike<number>, digits = 5) {
  expect(Array.from(actual)).toEqual(Array.from(expected, (value) => about(value, digits)));
}
