import { expect, test } from 'vitest';
import { rowsIn } from '../../game/make/paste.ts';

/** Rows as "Label: word|word". */
const read = (text: string, box: 'label' | 'word' = 'word') =>
  rowsIn(text, box).map(({ label, words }) => (label ? `${label}: ` : '') + words.join('|'));

test.each([
  'a, b, ice cream, d',
  'a,b,ice cream,d,',
  'a\tb\tice cream\td\r\n',
  'a; b; ice\u00a0cream; d',
  '\ufeffa\r\nb\r\n\r\nice cream\r\nd',
  'a, b,\nice cream, d',
  '1. a\n2. b\n3) ice cream\n4. d',
  '•\ta\n- b\n* ice cream\n•d',
  '"a","b",“ice cream”,d',
  'a，b、ice cream，d',
])('%j is one row, in either kind of box', (text) => {
  expect([read(text), read(text, 'label')]).toEqual([['a|b|ice cream|d'], ['a|b|ice cream|d']]);
});

test.each([
  ['ice cream', []],
  ['1,000', []],
  ['Re: Zero', []],
  ['1,000, 2, 3,4', ['1,000|2|3|4']],
  ['"Paris, Texas", Rome', ['Paris, Texas|Rome']],
  ['Paris, Texas; Rome', ['Paris, Texas|Rome']],
  ['a, b, c, d, e', ['a|b|c|d|e']],
  ['Fruit: a, b', ['Fruit: a|b']],
  ['Fruit:\na\nb', ['Fruit: a|b']],
  ['Fruit:\na\nb\nc\nd\nFish:\ne\nf', ['Fruit: a|b|c|d', 'Fish: e|f']],
  ['Fruit: a, b, c, d\nFish: e, f', ['Fruit: a|b|c|d', 'Fish: e|f']],
  ['Red, or not\ta\tb\tc\td\n\te\tf\tg\th', ['Red, or not: a|b|c|d', 'e|f|g|h']],
  ['a\nb\nc\nd\ne\nf\ng\nh', ['a|b|c|d', 'e|f|g|h']],
])('%j in a box for a word is %j', (text, rows) => expect(read(text)).toEqual(rows));

test.each([
  ['Red, white and blue', []],
  ['They can follow:', []],
  ['Fruit\ta\tb\tc\td', ['Fruit: a|b|c|d']],
])('%j in a box for a label is %j', (text, rows) => expect(read(text, 'label')).toEqual(rows));
