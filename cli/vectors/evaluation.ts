import { inputPath, resolveDataFolder } from '../../catalog/data-folder.ts';
import { readThemes, themeFiles } from '../../catalog/themes.ts';
import { readWords } from '../../catalog/words.ts';
import { shown } from '../../files/address.ts';
import { isWordplay } from '../../game/category.ts';
import { isPairFile, readPairs } from '../../vectors/formats/pairs.ts';
import { loadVectors } from '../../vectors/formats/read.ts';
import { countWords } from '../../vectors/training/corpus.ts';
import type { Vectors } from '../../vectors/vectors.ts';
import { gameScore } from '../../vectors/workbench/game-score.ts';
import { scorePairs } from '../../vectors/workbench/word-pairs.ts';
import { type CommonFlags, onNotice, print, progress, reading, table } from './command.ts';

export interface EvalFlags extends CommonFlags {
  words?: string;
  corpus?: string;
}

/** One thing to measure of each vector file. */
interface Test {
  words: string[];
  /** Coverage is reported, but does not rank the files. */
  isRanked: boolean;
  /** `made` are the words that have a vector only from their n-grams. */
  run(vectors: Vectors, made: Set<string>): Outcome;
}

interface Outcome {
  /** As `--json` gives it. */
  result: { name: string; covered: number };
  total: number;
  value: number | null;
}

export async function runEval([first, ...rest]: string[], flags: EvalFlags): Promise<void> {
  const pairFiles = rest.filter(isPairFile);
  const tests = [
    ...(pairFiles.length > 0 ? pairFiles.map(pairTest) : [gameTest()]),
    ...(await coverageTests(flags)),
  ];
  const words = tests.flatMap((test) => test.words);
  const makeable = tests.flatMap((test) => (test.isRanked ? test.words : []));

  const entries = [];
  for (const file of [first, ...rest.filter((path) => !pairFiles.includes(path))]) {
    const options = reading(file, flags);
    let made = new Set<string>();
    const onMade = (unseen: string[]): void => {
      made = new Set(unseen);
      options.onMade?.(unseen);
    };
    const vectors = await loadVectors(file, { ...options, words, makeable, onMade });
    if (vectors.words.length === 0)
      throw new Error(`${shown(file)} shares no words with what it is to be scored on.`);
    const outcomes = tests.map((test) => test.run(vectors, made));
    const ranked = outcomes.filter((_, index) => tests[index].isRanked);
    entries.push({
      file: shown(file),
      outcomes,
      mean: ranked.reduce((sum, { value }) => sum + (value ?? 0), 0) / ranked.length,
    });
  }

  const board = entries.sort((a, b) => b.mean - a.mean);
  const results = (outcomes: Outcome[]): object[] => outcomes.map(({ result }) => result);
  const [{ outcomes }] = board;
  if (board.length === 1) {
    const rows = outcomes.map(({ result, total, value }) => [
      result.name,
      `${result.covered} of ${total}`,
      value,
    ]);
    return print(flags, results(outcomes), () => table([['', 'covered', 'score'], ...rows]));
  }
  const header = ['', 'mean', ...outcomes.map(({ result }) => result.name)];
  print(
    flags,
    board.map((entry) => ({ file: entry.file, mean: entry.mean, results: results(entry.outcomes) })),
    () =>
      table([
        header,
        ...board.map((entry) => [entry.file, entry.mean, ...entry.outcomes.map(({ value }) => value)]),
      ]),
  );
}

function pairTest(path: string): Test {
  const set = readPairs(path, onNotice);
  return {
    words: set.pairs.flatMap(({ a, b }) => [a, b]),
    isRanked: true,
    run(vectors) {
      const result = scorePairs(vectors, set);
      return { result, total: result.pairs, value: result.spearman };
    },
  };
}

/** Themes of wordplay are left out, since their words share no meaning for vectors to find. */
function gameTest(): Test {
  const folder = resolveDataFolder(process.env.DATA_DIR);
  const themes = themeFiles(folder).flatMap(readThemes);
  const groups = themes.filter(({ kind }) => !isWordplay(kind)).map(({ words }) => words);
  const listed = readWords(inputPath(folder, 'words')).words.map(({ word }) => word);
  return {
    words: [...groups.flat(), ...listed],
    isRanked: true,
    run(vectors) {
      const result = { name: 'game score', ...gameScore(vectors, groups, listed, progress('Scoring')) };
      return { result, total: result.members, value: result.score };
    },
  };
}

async function coverageTests({ words, corpus }: EvalFlags): Promise<Test[]> {
  const tests: Test[] = [];
  if (words !== undefined)
    tests.push(
      coverageTest('word list', words, new Map(readWords(words).words.map(({ word }) => [word, 1]))),
    );
  if (corpus !== undefined) tests.push(coverageTest('corpus', corpus, await countWords(corpus)));
  return tests;
}

/** The share of all uses whose word is in the vocabulary. N-grams do not count, since they cover anything. */
function coverageTest(name: string, path: string, counts: Map<string, number>): Test {
  if (counts.size === 0) throw new Error(`${path} is empty: it holds no words.`);
  const uses = (words: string[]): number => words.reduce((sum, word) => sum + (counts.get(word) ?? 0), 0);
  const words = [...counts.keys()];
  return {
    words,
    isRanked: false,
    run(vectors, made) {
      const [covered, total] = [uses(vectors.words.filter((word) => !made.has(word))), uses(words)];
      const result = { name: `${name} coverage`, words: total, covered, coverage: covered / total };
      return { result, total, value: result.coverage };
    },
  };
}
