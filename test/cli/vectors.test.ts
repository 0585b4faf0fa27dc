import { expect, test } from 'vitest';
import { vectorsCommand } from '../../cli/vectors/index.ts';
import { kipper, kipperJson } from '../support/command.ts';
import { read, tempFolder } from '../support/folders.ts';
import { HAS_USEARCH } from '../support/programs.ts';
import { split } from '../support/puzzle.ts';
import { about, GLOVE } from '../support/vectors.ts';

function setUp() {
  const cwd = tempFolder({
    'v.txt': GLOVE,
    'flat.txt': 'king 1 0\nqueen 0 1\napple 1 0.1\npear -1 0\n</script><b> 1 1',
    'pairs.txt': 'king queen 8\napple pear 9\nking apple 1',
    'notes.txt': 'The king, the pear.',
    'lists.csv': 'Blue Moon,Moon River\n'.repeat(20),
  });
  return { cwd, json: (line: string) => kipperJson(['vectors', ...split(line)], { cwd }) };
}

test.each([
  ['info v.txt', { count: 8, dimensions: 3 }],
  ['similarity v.txt King queen', { similarity: about(0.694823) }],
  ['near v.txt king - man + woman --top 1', { matches: [{ word: 'queen' }] }],
  ['distance v.txt king apple --metric mahalanobis', { distance: about(2.859283) }],
  ['distance v.txt king king --metric wmd', { distance: about(0) }],
  ['matrix v.txt --limit 5 --top 2', { count: 5, seconds: expect.any(Number) }],
  [
    'eval v.txt pairs.txt --corpus notes.txt',
    [{ name: 'pairs', pairs: 3, covered: 3, spearman: about(1) }, { coverage: 0.5 }],
  ],
  ['eval flat.txt v.txt pairs.txt', [{ file: 'v.txt' }, { file: 'flat.txt' }]],
  ['eval v.txt', [{ name: 'game score', score: expect.any(Number) }]],
  [
    'train lists.csv songs.csv --lists --size 4 --list-vectors each.vec',
    { count: 2, dimensions: 4, lists: 20 },
  ],
])('%s', async (line, expected) => {
  expect(await setUp().json(line)).toMatchObject(expected);
});

test('info shows the lineage that convert records', async () => {
  const { json } = setUp();
  await json('convert v.txt white.npy --whiten --precision 16');
  expect((await json('info white.npy')).lineage).toMatchObject({
    sources: [{ name: 'v.txt' }],
    steps: ['centre, whiten', 'save as npy, float16'],
  });
});

test.skipIf(!HAS_USEARCH)('near uses an index once there is one', async () => {
  const { json } = setUp();
  const exact = await json('near v.txt king');
  await json('index v.txt');
  expect(await json('near v.txt king')).toEqual({ ...exact, indexed: true });
});

test('compare writes one page that needs nothing else, with words as text', async () => {
  const { cwd, json } = setUp();
  expect(await json('compare flat.txt flat.txt --html maps.html')).toMatchObject({
    shared: 5,
    meanOverlap: 1,
  });
  expect(read(cwd, 'maps.html')).not.toMatch(/<\/script><b>|\bsrc=|<link[^>]*href="(?!data:)/);
});

test('an unknown word is one line on standard error', async () => {
  expect(await kipper(split('vectors similarity v.txt king duke'), setUp())).toEqual({
    status: 1,
    stdout: '',
    stderr: 'kipper: v.txt has no vector for: duke.\n',
  });
});

test('every command has --json and an example in its help', () => {
  for (const command of vectorsCommand().commands) {
    let help = '';
    command
      .configureOutput({
        writeOut: (text) => {
          help += text;
        },
      })
      .outputHelp();
    expect(help).toMatch(new RegExp(`--json[^]*Example:\n  kipper vectors ${command.name()} `));
  }
});

test('every command finds a phrase that convert has joined', async () => {
  const cwd = tempFolder({ 'ice.csv': 'text,d0,d1\nice cream,1,0\ncat,1,1\nice,0,1\ncream,-1,1' });
  const json = (...args: string[]) => kipperJson(['vectors', ...args], { cwd });
  await json('convert', 'ice.csv', 'ice.bin');
  const similarity = about(Math.SQRT1_2);
  expect(await json('near', 'ice.bin', 'ice cream', '--top', '1')).toMatchObject({
    known: ['ice_cream'],
    matches: [{ word: 'cat', similarity }],
  });
  expect(await json('similarity', 'ice.bin', 'ice cream', 'cat')).toEqual({ similarity });
  expect(await json('distance', 'ice.bin', 'ice cream', 'ice')).toMatchObject({ distance: about(1) });
});

test('a repeat is told once, and near does not find it', async () => {
  const cwd = tempFolder({ 'dup.txt': 'cat 1 0\ndog 0 1\ncat 0 1' });
  expect(await kipper(split('vectors near dup.txt dog --threshold 0.5 --json'), { cwd })).toMatchObject({
    stdout: expect.stringContaining('"matches":[]'),
    stderr: 'Repeated, so only the first counts: "cat" (dup.txt, line 3).\n',
  });
});
