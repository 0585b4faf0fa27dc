import { expect, test } from 'vitest';
import { isEasyWord } from '../../catalog/easy-words.ts';
import { bandOfDay } from '../../game/band.ts';
import { nextBand } from '../../game/play/ladder.ts';
import { explain } from '../../game/play/reveal.ts';
import { PUZZLE, split } from '../support/puzzle.ts';

test.each([
  ['', 'gentle'],
  ['gentle:won gentle:won', 'gentle'],
  ['gentle:won gentle:playing gentle:won gentle:won', 'medium'],
  ['gentle:won gentle:won:easy gentle:won', 'gentle'],
  ['medium:won gentle:won gentle:won', 'medium'],
  ['medium:lost medium:won medium:lost', 'medium'],
  ['medium:lost medium:lost', 'gentle'],
  ['gentle:lost gentle:lost', 'gentle'],
  ['tough:won tough:won tough:won', 'tough'],
  [':won', 'medium'],
])('after the games "%s", newest first, the band is %s', (games, next) => {
  const rungs = split(games).map((game) => {
    const [band, status, level = 'normal'] = game.split(':');
    return { band: band || null, status, level };
  });
  expect(nextBand(rungs)).toBe(next);
});

test('the dailies rise from Monday to Sunday', () => {
  expect([21, 22, 24, 25, 27, 28].map((day) => bandOfDay(`2026-12-${day}`))).toEqual(
    split('gentle medium medium tough tough gentle'),
  );
});

test('an easy word is on the list, or is a plain form of one that is', () => {
  expect(split('cat cats boxes ponies baked running abacus brigadier cater').filter(isEasyWord)).toEqual(
    split('cat cats boxes ponies baked running'),
  );
});

test.each([
  ['false-group', 'oak elm', 'bow star', 'OAK and ELM made BOW and STAR look like “Trees”.'],
  ['false-group', 'oak', 'bow star map', 'OAK made BOW, STAR and MAP look like “Trees”.'],
  [
    'false-group',
    '',
    'bow star map cat',
    'BOW, STAR, MAP and CAT looked like “Trees”, but each was needed elsewhere.',
  ],
  ['false-group', 'oak elm', 'bow', 'OAK and ELM made BOW look like “Trees”, but there was no fourth.'],
  ['false-group', 'oak elm fir', '', 'OAK, ELM and FIR began “Trees”, but there was no fourth.'],
  ['near-miss', 'log', 'oak elm fir ash', 'LOG only swam close to “Trees”.'],
  ['overlap', '', 'mast', 'MAST fits “Trees” too, but “Parts of a boat” needed it to make four.'],
])('a %s of "%s" and "%s" is explained', (type, herrings, words, sentence) => {
  expect(explain({ type, label: 'Trees', herrings: split(herrings), words: split(words) }, PUZZLE)).toBe(
    sentence,
  );
});
