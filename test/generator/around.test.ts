import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SHIPPED_DATA } from '../../catalog/data-folder.ts';
import { loadDeck } from '../../catalog/deck.ts';
import { reserveFiles } from '../../catalog/themes.ts';
import { formatWords } from '../../catalog/words.ts';
import { BANDS } from '../../game/band.ts';
import { wordsOf } from '../../game/board.ts';
import { labelKey } from '../../game/category.ts';
import { dealMany } from '../../game/deal/dealer.ts';
import { ungrouped } from '../../game/list.ts';
import { seededRandom } from '../../game/random.ts';
import { solve } from '../../game/solver.ts';
import { openListMaker } from '../../generator/around/open.ts';
import { readReserve } from '../../generator/around/reserve.ts';
import { kipper } from '../support/command.ts';
import { read, tempFile, tempFolder } from '../support/folders.ts';
import { split } from '../support/puzzle.ts';
import { SMALL_LIST } from '../support/small-list.ts';

const makeList = await openListMaker(SHIPPED_DATA);
const shipped = loadDeck(SHIPPED_DATA);
const WEEK =
  split(`whisper castle knowledge journey ancient neighbour rhythm curious vehicle shoulder bargain thorough
  harbour muscle soldier occur awkward bruise yacht persuade`);
const EXAM =
  split(`abate aberration acrimony alacrity ameliorate bolster cajole candid capricious castigate dearth deride
  diffident ephemeral esoteric fastidious garrulous harangue impetuous laconic lucid mitigate obdurate obsequious paucity
  placate prosaic quell reticent sagacious taciturn truculent ubiquitous venerate wary zealot`);

const groupsOf = (word: string, others = WEEK.slice(0, 3)) =>
  makeList([word, ...others.filter((other) => other !== word)]).list.groups.filter(({ words }) =>
    words.includes(word),
  );
const take = (deck, count: number, order = {}) => {
  const boards = dealMany(deck, seededRandom('test'), order);
  return Array.from({ length: count }, () => boards.next().value);
};

describe.each([
  ["a week's spellings", WEEK, 8],
  ['exam words', EXAM, 12],
])('boards around %s', (_, words, games) => {
  const deck = shipped.around(makeList(words).list);

  test.each(BANDS)('on %s, have four listed words each, meet the list, and have one solution', (band) => {
    const boards = take(deck, games, { band });
    const tiles = boards.flatMap(wordsOf).filter((word) => words.includes(word));
    const grouped = boards.flatMap(({ categories }) => categories.flatMap((group) => group.words));
    expect(boards.flatMap(({ listed }) => listed).sort()).toEqual(tiles.toSorted());
    expect(tiles.length / games).toBeGreaterThanOrEqual(4);
    expect(new Set(tiles).size / words.length).toBeGreaterThanOrEqual(0.9);
    expect(words.filter((word) => grouped.includes(word)).length / words.length).toBeGreaterThanOrEqual(0.7);
    for (const board of boards) {
      expect([new Set(wordsOf(board)).size, board.herrings.length, board.band]).toEqual([16, 4, band]);
      expect(solve(wordsOf(board), deck.fitting, 3)).toHaveLength(1);
    }
  });
});

test("a list's own spelling is the one shown", () => {
  const { list } = makeList(split('colour centre harbour theatre neighbour grey'));
  expect(groupsOf('harbour').map(({ words }) => words)).toContainEqual(
    expect.arrayContaining(['port', 'harbour']),
  );
  const tiles = take(shipped.around(list), 60).flatMap(wordsOf);
  expect(tiles.filter((word) => split('color center harbor theater neighbor gray').includes(word))).toEqual(
    [],
  );
});

test('a spelling is not taken for another word that shares it', () => {
  expect(groupsOf('tyre').flatMap(({ words }) => words)).not.toContain('exhaust');
});

test.each([
  ['whispered', 'mumbled'],
  ['caught', 'grabbed'],
  ['knives', 'forks'],
  ['climbing', 'rising'],
  ['brightest', 'smartest'],
])('%s has companions of the same form, such as %s', (word, companion) => {
  expect(groupsOf(word).flatMap(({ words }) => words)).toContain(companion);
});

test('a verb that is irregular behind a prefix gets no regular past', () => {
  expect(groupsOf('occurred').flatMap(({ words }) => words)).toContain('arose');
});

test('a phrase has a group', () => {
  expect(groupsOf('set off').flatMap(({ words }) => words)).toContain('leave');
});

test('a spelling pattern marks its letters, goes by sound, and keeps every word that has it off the board', () => {
  const { groups } = makeList(split('chemist echo anchor church knee')).list;
  const hard = groups.find(({ label }) => label === 'CH that sounds like K');
  expect(hard.words).toEqual(expect.arrayContaining(['chemist', 'echo', 'anchor']));
  expect([hard.words.includes('church'), hard.notes.echo]).toEqual([false, 'ch']);
  const silent = groups.find(({ label }) => label === 'Silent K');
  expect([...silent.words, ...silent.also]).toEqual(expect.arrayContaining(['knee', 'knot', 'knuckle']));
});

test("companions are no harder than the list's words", () => {
  const companions = (word: string, list: string[]) => groupsOf(word, list).flatMap(({ words }) => words);
  expect(companions('ephemeral', EXAM)).toContain('fleeting');
  expect(companions('brief', split('cat dog house school happy'))).not.toContain('ephemeral');
});

test.each([
  ['awkward', 'gauche'],
  ['persuade', 'cajole'],
  ['occur', 'transpire'],
  ['ancient', 'primeval'],
])("in a child's list, %s does not bring %s", (word, companion) => {
  expect(groupsOf(word, WEEK).flatMap(({ words }) => words)).not.toContain(companion);
});

test('a word with no group is a herring, and a blocked one is named and never dealt', () => {
  const { list, skipped } = makeList([...WEEK, 'zzyzxq', 'autopsy']);
  expect([ungrouped(list).includes('zzyzxq'), skipped]).toEqual([
    true,
    [{ text: 'autopsy', reason: 'blocked as offensive or grim' }],
  ]);
  const boards = take(shipped.around(list), 12);
  expect(boards.flatMap(({ herrings }) => herrings)).toContain('zzyzxq');
  expect(boards.flatMap(wordsOf)).not.toContain('autopsy');
});

test.each([[['cat']], [split('猫 犬 馬 牛 羊')], [split('nation station action motion lotion potion')]])(
  'even %j makes boards',
  (words) => {
    const met = take(shipped.around(makeList(words).list), 12).flatMap(({ listed }) => listed);
    expect(new Set(met)).toEqual(new Set(words));
  },
);

test('the same words give the same groups', () => {
  expect(makeList(WEEK)).toEqual(makeList(WEEK));
});

test('each reserve group has four words and a label of its own', () => {
  const reserve = readReserve(reserveFiles(SHIPPED_DATA));
  const labels = reserve.map(({ label }) => labelKey(label));
  expect(labels.filter((label, place) => labels.indexOf(label) < place)).toEqual([]);
  expect(reserve.filter(({ words }) => new Set(words).size < 4)).toEqual([]);
});

test('refresh builds boards around a list, obeys verdicts, and reports its herrings', async () => {
  const words = [...new Set([...SMALL_LIST, ...shipped.cards.slice(0, 200).flatMap((card) => card.words)])];
  const folder = tempFolder({
    'words.csv': formatWords(words.map((word) => ({ word, chosen: false }))),
    'review.csv': 'Lasting only a short time,drop',
  });
  const own = [...EXAM, 'zzyzxq'];
  const { stdout } = await kipper(['refresh', tempFile('list.txt', own.join('\n')), '--data', folder]);
  expect(stdout).toContain(`Boards are built around your ${own.length} words`);
  expect(read(folder, 'report.csv')).toContain('only a herring,,zzyzxq');
  expect(read(join(folder, 'list.json'))).not.toContain('Lasting only a short time');
  for (const board of take(loadDeck(folder), 5))
    expect(wordsOf(board).filter((word) => own.includes(word)).length).toBeGreaterThanOrEqual(4);
});

test('a folder with scraped words and no prepared groups deals around them from its categories', () => {
  const own = split('castle whisper soldier yacht shoulder journey');
  const listed = [...new Set(shipped.cards.flatMap(({ words }) => words))];
  const folder = tempFolder({
    'words.csv': formatWords(listed.map((word) => ({ word, chosen: own.includes(word) }))),
  });
  expect(new Set(take(loadDeck(folder), 6, { band: 'medium' }).flatMap((board) => board.listed))).toEqual(
    new Set(own),
  );
});
