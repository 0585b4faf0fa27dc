import { type BlockList, readBlockList } from '../catalog/blocked.ts';
import { inputLayers, inputPath } from '../catalog/data-folder.ts';
import type { Finding } from '../catalog/finding.ts';
import { readReviewFile, type Verdict } from '../catalog/review.ts';
import { readThemeFile, reserveFiles, type Theme, themeFiles } from '../catalog/themes.ts';
import { readWords, type WordList } from '../catalog/words.ts';
import { readReserve } from './around/reserve.ts';
import type { Sourced } from './assemble.ts';

/** What people wrote for `generate`: a data folder's own files, and the shipped ones that they add to. */
export interface Inputs {
  folder: string;
  paths: { words: string; blocked: string[]; themes: string[]; reserve: string[]; review: string[] };
  list: WordList;
  themes: Theme[];
  reserve: Sourced[];
  verdicts: Verdict[];
  blockList: BlockList;
  /** What the readers had to say about all of those files. */
  findings: Finding[];
}

export function readInputs(folder: string, minedOnly: boolean): Inputs {
  const paths = {
    words: inputPath(folder, 'words'),
    blocked: inputLayers(folder, 'blocked'),
    themes: minedOnly ? [] : themeFiles(folder),
    reserve: minedOnly ? [] : reserveFiles(folder),
    review: minedOnly ? [] : inputLayers(folder, 'review'),
  };
  const list = readWords(paths.words);
  const [themes, reviews] = [paths.themes.map(readThemeFile), paths.review.map(readReviewFile)];
  const blockList = readBlockList(folder);
  if (list.words.length === 0) throw new Error(`${paths.words} holds no words. Scrape some first.`);
  return {
    folder,
    paths,
    list,
    themes: themes.flatMap((file) => file.themes),
    reserve: readReserve(paths.reserve),
    verdicts: reviews.flatMap((file) => file.verdicts),
    blockList,
    findings: [...themes, ...reviews, blockList].flatMap(({ findings }) => findings),
  };
}
