import { FILES } from '../catalog/data-folder.ts';
import { type Finding, findingOn, type Problem } from '../catalog/finding.ts';
import { readText } from '../files/text.ts';
import { indexBy, remembering } from '../game/collections.ts';
import { type List, ungrouped } from '../game/list.ts';
import type { Audience } from './audience.ts';
import type { Inputs } from './inputs.ts';
import { fitsTile } from './lexicon/lexicon.ts';
import type { Ground } from './miners/miner.ts';

/** The entries of the word list that cannot be dealt, or that nothing is mined for. */
export function checkWords(
  { list, paths }: Inputs,
  { space, lexicon, words }: Ground,
  { isMaintainer }: Audience,
  around?: List,
): Finding[] {
  const own = new Set(list.words.flatMap(({ word, chosen }) => (chosen || isMaintainer ? word : [])));
  const lineOf = lineFinder(paths.words);
  const each = (problem: Problem, entries: string[], advice: string): Finding[] =>
    entries.map((entry) => ({ file: paths.words, line: lineOf(entry), problem, words: [entry], advice }));
  const vectorless = [...words].filter((word) => !space.has(word));
  return [
    ...each('not a single word', list.skipped, 'It was skipped. Correct it, or delete it.'),
    ...each(
      'only a herring',
      around ? ungrouped(around) : [],
      'No sound group was found for it. Check its spelling, or put it in a theme.',
    ),
    ...each(
      'no vector',
      vectorless.filter((word) => own.has(word) && !around),
      'Its meaning is not known. Check its spelling, put it in a theme, or pass --vectors that have it.',
    ),
    ...findingOn(
      { place: { file: paths.words } },
      'no vector',
      vectorless.filter((word) => !own.has(word)),
      'Your vectors lack these shipped words. Larger ones would give more categories.',
    ),
    ...each(
      'too short or too long for a tile',
      [...own].filter(
        (word) =>
          !(around ? around.words.includes(word) : fitsTile(word)) && lexicon.decency.allowsWord(word),
      ),
      'A tile takes 3 to 15 letters. Use another form of it, or delete it.',
    ),
    ...each(
      'blocked as offensive or grim',
      [...own].filter((word) => !lexicon.decency.allowsWord(word)),
      `To allow it, add it to ${FILES.blocked} with ! before it.`,
    ),
  ];
}

/** Makes a function that gives the first line with an entry as a cell, or else as a word. */
function lineFinder(path: string): (entry: string) => number | undefined {
  const linesBy = remembering((gap: RegExp) => {
    const lines = readText(path).toLowerCase().split('\n');
    return indexBy(lines.keys(), (at) => lines[at].split(gap).map((piece) => piece.trim()));
  });
  const gaps = [/[,;\t"]/, /\P{L}+/u];
  return (entry) => {
    const gap = gaps.find((each) => linesBy(each).has(entry.toLowerCase()));
    return gap && Number(linesBy(gap).get(entry.toLowerCase())?.[0]) + 1;
  };
}
