import { readdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { readAdjacency } from '../../catalog/adjacency.ts';
import { readCategories } from '../../catalog/categories.ts';
import { SHIPPED_DATA } from '../../catalog/data-folder.ts';
import type { Verdict } from '../../catalog/review.ts';
import { readThemes, themeFiles } from '../../catalog/themes.ts';
import { parseRows } from '../../files/csv.ts';
import { audienceOf } from '../../generator/audience.ts';
import { readInputs } from '../../generator/inputs.ts';
import { applyReview } from '../../generator/review.ts';
import { kipper } from '../support/command.ts';
import { SHEETS } from '../support/data.ts';
import { read, tempFolder } from '../support/folders.ts';
import { category, split } from '../support/puzzle.ts';
import { SMALL_LIST } from '../support/small-list.ts';

const OUTPUTS = ['adjacency.csv', 'categories.csv', 'definitions.csv', 'manifest.json'];
const outputsOf = (folder: string) => OUTPUTS.map((name) => read(folder, name));
const folderOf = (words: string[], more = {}) => tempFolder({ 'words.csv': words.join('\n'), ...more });
const generate = (folder: string, ...flags: string[]) => kipper(['generate', '--data', folder, ...flags]);

test('the neighbours are the best of the saved matrix, and unusable words are reported', async () => {
  const folder = folderOf([...SMALL_LIST, 'zzyzxq']);
  const { stderr } = await generate(folder, '--matrix', join(folder, 'matrix.csv'));
  expect(stderr).toMatch(
    new RegExp(
      `Cosine matrix: 100%.*no vector \\(1\\): zzyzxq\\n.*words.csv, line ${SMALL_LIST.length + 1}: zzyzxq`,
      's',
    ),
  );

  const [[, ...words], ...rows] = parseRows(read(folder, 'matrix.csv'), '').map(({ cells }) => cells);
  expect([words.length, rows.length]).toEqual([SMALL_LIST.length, SMALL_LIST.length]);
  const cosines = rows[words.indexOf('violin')]
    .slice(1)
    .map((score, index) => ({ word: words[index], score: Number(score) }));
  const [itself, ...best] = cosines.sort((a, b) => b.score - a.score).slice(0, 6);
  expect([itself.word, best[0].word]).toEqual(['violin', 'cello']);
  expect(readAdjacency(join(folder, 'adjacency.csv'))('violin').slice(0, 5)).toEqual(
    best.map(({ word, score }) => ({ word, score: expect.closeTo(score, 2) })),
  );
  expect(JSON.parse(read(folder, 'manifest.json')).vectors.lineage.steps).toContain('centre, PCA to 120');
});

test("a user's themes are checked and dealt from, with their review", async () => {
  const folder = folderOf([...SMALL_LIST, 'hare'], {
    'themes/mine.csv': 'In the band,violin cello flute trumpet oboe doctor sackbut\nToo few,lion tiger',
    'themes/puns.csv': [
      'label,kind,words,notes',
      'Sound like animals,homophone,hoarse bare dear hair,hair=rabbit',
      'They start with a bird,hidden,crowd gullet wrench hence kettle,crowd=crow; gullet=gull; wrench=wren; hence=hen',
    ].join('\n'),
    'review.csv': 'In the band,remove,oboe',
  });
  await generate(folder);
  expect(
    readCategories(join(folder, 'categories.csv')).find(({ label }) => label === 'In the band'),
  ).toMatchObject({ origin: 'theme', words: split('violin cello flute trumpet doctor'), also: ['oboe'] });
  expect(read(folder, 'categories.csv')).toContain('hoarse=horse; bare=bear; dear=deer');
  const report = read(folder, 'report.csv');
  expect(report).toContain('note that does not match its word,Sound like animals,hair');
  expect(report).toContain('wordplay with no note,They start with a bird,kettle');
  expect(report).toContain('theme member not in the word list,In the band,sackbut');
  expect(report).toMatch(/likely missing also word,In the band,.*clarinet/);
  expect(report).toMatch(/doubtful theme member,In the band,doctor/);
});

const sheet = (name: string) => read(SHEETS, name);
const reportOf = (folder: string) =>
  parseRows(read(folder, 'report.csv'), '')
    .slice(1)
    .map(({ cells: [problem, label, words, file, line, advice] }) => ({
      problem,
      label,
      words,
      at: `${relative(folder, file)}:${line}`,
      advice,
    }));

test("the report names each fault in a user's files by its line, and nothing that is shipped", async () => {
  const folder = folderOf([...SMALL_LIST, ...split(sheet('words.csv')).slice(1), 'ox'], {
    'themes/a.csv': sheet('theme-three-words.csv'),
    'themes/b.csv': `${sheet('theme-phrase.csv')}Kitchen herbs,basil,sage,dill,mint\nKitchen herbs,thyme,sage,dill,oregano`,
    'review.csv': `${sheet('review-typo.csv')}Zed pets,remove,cat`,
    'blocked.txt': sheet('blocked-phrase.txt'),
  });
  const { status, stderr } = await generate(folder);
  const faults = reportOf(folder).filter(({ problem }) => !/^(likely|doubtful|mined)/.test(problem));
  expect([status, ...faults.map(({ at, problem, words }) => `${at} ${problem}: ${words}`).sort()]).toEqual([
    0,
    'blocked.txt:1 blocked as a phrase: guinea pig',
    'review.csv:3 verdict that matches no category: ',
    'review.csv:4 verdict that matches no word: mnt',
    'review.csv:5 verdict that leaves too few words: cat',
    'themes/a.csv:1 theme with too few words: beaker, burner, flask',
    'themes/b.csv:1 phrase in a theme: guinea pig',
    'themes/b.csv:3 theme whose label is taken: thyme, sage, dill, oregano',
    `words.csv:${SMALL_LIST.length + 61} too short or too long for a tile: ox`,
  ]);
  expect(reportOf(folder).filter(({ at, advice }) => at.startsWith('..') || !advice)).toEqual([]);
  expect(stderr).toMatch(/a\.csv, line 1: Zed lab: beaker, burner, flask\n +It has 3 of the 4/);
});

test("in a checkout, a user's rows are told from the shipped ones around them", () => {
  const inputs = readInputs(SHIPPED_DATA, false);
  const theme = { ...inputs.themes[0], spot: undefined };
  const verdict = { ...inputs.verdicts[0], origin: undefined };
  const mine = [{ word: 'otter', chosen: true }];
  const [added, replaced] = [[...inputs.list.words, ...mine], mine].map((words) =>
    audienceOf({ ...inputs, list: { ...inputs.list, words } }),
  );
  expect(inputs.findings).toEqual([]);
  expect([...inputs.themes, theme].filter(added.wrote)).toEqual([theme]);
  expect(inputs.themes.every(added.listsFor)).toBe(true);
  expect([...inputs.themes, theme].filter(replaced.listsFor)).toEqual([theme]);
  expect(
    [...inputs.verdicts, verdict].filter(replaced.judged).filter(({ origin }) => origin !== 'theme'),
  ).toEqual([verdict]);
});

const TOO_FEW = split('because island rhythm separate february');

test('with no board to make it fails, keeps the outputs, saves the matrix and gives the way back', async () => {
  const old = Object.fromEntries([...OUTPUTS, 'report.csv'].map((name) => [name, 'old']));
  const folder = folderOf(TOO_FEW, { ...old, 'words.csv.bak': 'lion' });
  expect(await generate(folder, '--matrix', join(folder, 'matrix.csv'))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/No fair board.*without --replace.*words\.csv\.bak.*kipper refresh/),
  });
  expect(Object.keys(old).filter((name) => read(folder, name) !== 'old')).toEqual([]);
  expect(parseRows(read(folder, 'matrix.csv'), '')).toHaveLength(TOO_FEW.length + 1);
});

test('a refresh that makes no board leaves the folder as it was', async () => {
  const folder = folderOf(SMALL_LIST, { 'week.txt': TOO_FEW.join('\n') });
  expect(await kipper(['refresh', join(folder, 'week.txt'), '--replace', '--data', folder])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/No fair board.*again without --replace/),
  });
  expect([readdirSync(folder), read(folder, 'words.csv')]).toEqual([
    ['week.txt', 'words.csv'],
    SMALL_LIST.join('\n'),
  ]);
});

test('the same input gives the same bytes, and a failed or killed run leaves them', async () => {
  const [first, second] = [folderOf(SMALL_LIST), folderOf(SMALL_LIST, { 'bad.txt': 'lion 1 2\ntiger 1' })];
  await Promise.all([generate(first), generate(second)]);
  expect(outputsOf(second)).toEqual(outputsOf(first));

  expect(await generate(second, '--vectors', join(second, 'bad.txt'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('bad.txt, line 2'),
  });
  const env = { NODE_OPTIONS: `--import ${new URL('../support/die-writing.js', import.meta.url)}` };
  writeFileSync(join(second, 'words.csv'), SMALL_LIST.slice(1).join('\n'));
  expect((await kipper(['generate', '--data', second], { env })).status).toBeNull();
  expect(outputsOf(second)).toEqual(outputsOf(first));
});

test('--check fails on missing outputs, and writes nothing', async () => {
  const folder = folderOf(SMALL_LIST);
  expect(await generate(folder, '--check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Run generate'),
  });
  expect(readdirSync(folder)).toEqual(['words.csv']);
});

test('verdicts drop, relabel, remove and add, by the old label or the new', () => {
  const verdict = (label: string, action: Verdict['action'], value = '') => ({
    label,
    action,
    value,
    words: split(value),
  });
  const finds = [category('Sums', 'kinds', 'a b c d'), category('Cares', 'kinds', 'e f g h i')];
  const verdicts = [
    verdict('sums', 'drop'),
    verdict('Cares', 'relabel', 'At the spa'),
    verdict('Cares', 'also', 'j'),
    verdict('At the spa', 'remove', 'e'),
  ];
  expect(applyReview(finds, verdicts)).toMatchObject([
    { label: 'At the spa', words: split('f g h i'), also: ['e', 'j'] },
  ]);
  expect(applyReview(finds, [...verdicts, verdict('Sums', 'keep')])).toHaveLength(2);
  const more = [
    verdict('At the spa', 'relabel', 'Treats'),
    verdict('Treats', 'child', 'all'),
    { ...verdict('Treats', 'score'), scores: { spot: 2, wit: 4 } },
  ];
  expect(applyReview(finds, [...verdicts, ...more])).toMatchObject([
    { label: 'Treats', spot: 2, wit: 4, child: split('f g h i') },
  ]);
});

test('the shipped data has 2,400 themes and 500 mined categories, all with model-labelled scores', () => {
  expect(
    themeFiles(SHIPPED_DATA)
      .flatMap(readThemes)
      .filter(({ spot, wit }) => !spot || !wit),
  ).toEqual([]);
  expect(themeFiles(SHIPPED_DATA).flatMap(readThemes).length).toBeGreaterThanOrEqual(2400);
  expect(
    readCategories(join(SHIPPED_DATA, 'categories.csv')).filter(({ origin }) => origin === 'mined').length,
  ).toBeGreaterThanOrEqual(500);
});
