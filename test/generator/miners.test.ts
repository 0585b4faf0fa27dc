import { beforeAll, expect, test } from 'vitest';
import { SHIPPED_DATA } from '../../catalog/data-folder.ts';
import { readDefinitions } from '../../catalog/definitions.ts';
import { type Category, isWordplay, KINDS } from '../../game/category.ts';
import { areTwins, labelWords } from '../../game/word-forms.ts';
import { generate } from '../../generator/generate.ts';
import { hasTwoSounds, soundsOf } from '../../generator/lexicon/sounds.ts';
import { tempFile } from '../support/folders.ts';
import { split } from '../support/puzzle.ts';

let mined: Category[];
let definitions: string;
const find = (label: string) => mined.find((category) => category.label === label);

beforeAll(async () => {
  const { categories, outputs } = await generate({ folder: SHIPPED_DATA, minedOnly: true });
  [mined, definitions] = [categories, new Map(outputs).get('definitions.csv')];
});

test.each([
  ['Big cats', 'kinds', 'lion tiger leopard'],
  ['Parts of the leg', 'parts', 'knee ankle thigh'],
  ['Ways to walk', 'kinds', 'trudge tiptoe stroll'],
  ['Yell', 'synonyms', 'scream shout holler'],
  ['To do with baseball', 'cluster', 'pitcher shortstop'],
  ['FIRE___', 'compound', 'place fly cracker'],
  ['___BALL', 'compound', 'foot meat snow'],
  ['They sound like animals', 'homophone', 'hoarse bare dear'],
  ['They start with a body part', 'hidden', 'legend hippo'],
  ['Animals missing their first letter', 'wordplay', 'ear ion oat'],
  ['They rhyme with "train"', 'rhyme', 'reign vein'],
  ['Anagrams of O-P-S-T', 'anagram', 'stop spot post tops'],
])('finds %s', (label, kind, words) => {
  expect(find(label)).toMatchObject({ kind, origin: 'mined', words: expect.arrayContaining(split(words)) });
});

test('--mined-only has every mined kind and no theme', () => {
  const unmined = ['sideways', 'theme', 'spelling'];
  expect(new Set(mined.map(({ kind }) => kind))).toEqual(
    new Set(KINDS.filter((kind) => !unmined.includes(kind))),
  );
});

test('no member is a twin of another, or of a word in its label', () => {
  const hasTwins = ({ label, words }: Category) =>
    words.some((word, index) =>
      [...labelWords(label), ...words.slice(0, index)].some((other) => areTwins(word, other)),
    );
  expect(mined.filter(hasTwins)).toEqual([]);
});

test("dictionary labels, false compounds and a word's rare senses are left out", () => {
  expect(
    ['Kinds of being', 'Kinds of dainty', 'CON___', 'IMP___', 'ANIMAL___', 'Lettuce', 'Diseases'].filter(
      find,
    ),
  ).toEqual([]);
});

test('a compound is cut where it is joined', () => {
  expect(find('___TOP').words).not.toContain('shorts');
  expect(find('BED___').words).not.toContain('ding');
});

test('a word that fits but is no member is kept off the board', () => {
  expect(find('Dogs')?.also).toContain('boxer');
  expect(find('They end in an animal').close).toContain('bear');
});

test('with no review, only sure members are dealt, and a set with too few of them is doubtful', () => {
  expect(find('Vegetables')).toMatchObject({ words: expect.arrayContaining(['spinach']) });
  expect(find('Vegetables').doubtful).toBeFalsy();
  expect(find('FIRE___')?.words.length).toBeLessThan(12);
  expect(find('TABLE___')?.doubtful).toBe(true);
  expect(find('To do with cheese')?.doubtful).toBe(true);
});

test('with no review, a word of another family, a loose or proper name and a vague set are not dealt', () => {
  expect(find('Herbs').words).toContain('thyme');
  expect(find('Herbs').words).not.toContain('broccoli');
  expect(find('Garments').words).not.toContain('denim');
  expect(find('WATER___').words).toContain('melon');
  expect(find('WATER___').words).not.toContain('loo');
  expect(find('Meals').words).not.toContain('teatime');
  expect(find('Words').doubtful).toBe(true);
});

test('every word of wordplay has a note', () => {
  expect(
    mined.filter(({ kind, words, notes }) => isWordplay(kind) && !words.every((word) => notes[word])),
  ).toEqual([]);
  expect([
    find('They sound like animals').notes.hoarse,
    find('They start with a body part').notes.legend,
    find('Animals missing their first letter').notes.oat,
    find('FIRE___').notes.place,
    find('They rhyme with "train"').notes.vein,
  ]).toEqual(['horse', 'leg', 'goat', 'fireplace', 'rhymes with train']);
});

test('a word is defined in the sense of its category', () => {
  const define = readDefinitions(tempFile('definitions.csv', definitions));
  expect(define('To do with baseball', 'pitcher')).toContain('pitching');
  expect(define('Parts of the leg', 'thigh')).toContain('between the hip and the knee');
  expect(define('FIRE___', 'place')).toMatch(/^as in fireplace, /);
});

test('a word that is near a set only as another name for a member is no near miss', () => {
  const misses = ['Dogs', 'Cars', 'Musical instruments'].flatMap((label) => find(label).near);
  expect(misses.filter((word) => split('labrador shepherd mustang rover').includes(word))).toEqual([]);
  expect(find('Musical instruments').near.length).toBeGreaterThan(0);
});

test('a word that is said in two ways is known for it', () => {
  expect([soundsOf('bow'), hasTwoSounds('bow'), hasTwoSounds('cat')]).toEqual([
    ['B AW1', 'B OW1'],
    true,
    false,
  ]);
});
