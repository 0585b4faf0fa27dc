import { expect, test } from 'vitest';
import { faceOf } from '../../game/letter-case.ts';
import { lookAlikes } from '../../game/make/look-alikes.ts';

test.each([
  ['oak, Hot Dog, NASA, café, 春', 'OAK, HOT DOG, NASA, CAFÉ, 春'],
  ['pH, iPhone, MHz, McDonald', 'pH, iPhone, MHz, McDonald'],
  ['Maße, Masse, Tasse', 'Maße, Masse, TASSE'],
  ['Polish, polish, Czech', 'Polish, polish, CZECH'],
  ['ılık, µm', 'ılık, µm'],
])('the tiles %s show as %s', (typed, shown) => {
  const tiles = typed.split(', ');
  expect(tiles.map((tile) => faceOf(tile, tiles)).join(', ')).toBe(shown);
});

test.each([
  ['Maße', 'Masse'],
  ['résumé', 'resume'],
  ['ice cream', 'ice-cream'],
  ['cop', 'сор'],
  ['C0', 'CO'],
])('%s and %s look alike', (one, other) => {
  expect(lookAlikes([one, 'oak', 'oaks', other])).toEqual([[one, other]]);
});
