import { formatAdjacency } from '../catalog/adjacency.ts';
import { readBlockList } from '../catalog/blocked.ts';
import { formatCategories } from '../catalog/categories.ts';
import { FILES, inputLayers, inputPath } from '../catalog/data-folder.ts';
import { formatDefinitions } from '../catalog/definitions.ts';
import { formatManifest } from '../catalog/manifest.ts';
import { readReview } from '../catalog/review.ts';
import { readThemes, themeFiles } from '../catalog/themes.ts';
import { readWords } from '../catalog/words.ts';
import type { Category } from '../game/category.ts';
import { describeSource } from '../vectors/formats/lineage.ts';
import { loadVectors, type ReadOptions } from '../vectors/formats/read.ts';
import { findNeighbours } from '../vectors/matrix/neighbours.ts';
import { centre, normalise, type Vectors } from '../vectors/vectors.ts';
import { assemble, type Sourced } from './assemble.ts';
import { createDefiner } from './definitions.ts';
import { type Lexicon, loadLexicon } from './lexicon/lexicon.ts';
import { mineAll } from './miners/index.ts';
import type { Ground } from './miners/miner.ts';
import { checkNotes, createNoter } from './notes.ts';
import type { Finding } from './report.ts';
import { applyReview, unreviewed } from './review.ts';
import { createSpace } from './space.ts';
import { checkTheme } from './theme-check.ts';

export interface GenerateOptions extends Pick<ReadOptions, 'cased' | 'skipZero'> {
  folder: string;
  /** A vector file to use in place of the data folder's. */
  vectors?: string;
  /** Ignores the themes and the review. */
  minedOnly?: boolean;
  onProgress?: (step: string, fraction?: number) => void;
}

export interface Generated {
  /** What belongs in the data folder, by file name. */
  outputs: [name: string, content: string][];
  categories: Category[];
  /** The listed words' vectors, centred and of length 1: their dot products are the matrix. */
  unit: Vectors;
  findings: Finding[];
}

/** How many neighbours of each word are kept from the matrix. */
const NEIGHBOURS = 32;

/** Shorter words make poor tiles, and longer ones do not fit on a phone. */
const TILE_WORD = /^.{3,15}$/u;

/** The offline job. It reads a data folder and writes nothing. */
export async function generate(options: GenerateOptions): Promise<Generated> {
  const { folder, minedOnly = false, onProgress = () => {} } = options;
  const paths = {
    words: inputPath(folder, 'words'),
    blocked: inputLayers(folder, 'blocked'),
    themes: minedOnly ? [] : themeFiles(folder),
    review: minedOnly ? [] : inputLayers(folder, 'review'),
  };
  const vectorsPath = options.vectors ?? inputPath(folder, 'vectors');
  const list = readWords(paths.words);
  const listed = list.words.map(({ word }) => word).sort();
  const themes = paths.themes.flatMap(readThemes);
  const verdicts = paths.review.flatMap(readReview);
  if (listed.length === 0) throw new Error(`${paths.words} holds no words. Scrape some first.`);
  const vectors = await loadVectors(vectorsPath, {
    ...options,
    words: listed,
    onProgress: (done) => onProgress('Reading vectors', done),
  });
  if (vectors.words.length < 2)
    throw new Error(`${vectorsPath} has ${vectors.words.length} of the words in ${paths.words}.`);
  const unit = normalise(centre(vectors));

  const neighbours = await findNeighbours(unit, NEIGHBOURS, {
    onProgress: (done) => onProgress('Cosine matrix', done),
  });
  const lexicon = loadLexicon(readBlockList(folder));
  const space = createSpace(unit, neighbours);
  const ground: Ground = {
    words: new Set(listed.filter((word) => isPlayable(word, lexicon))),
    lexicon,
    space,
  };

  const mined = mineAll(ground, (done) => onProgress('Mining', done));
  const finds = [
    ...themes.map((theme): Sourced => ({ ...theme, origin: 'theme' })),
    ...mined.map((find): Sourced => ({ ...find, origin: 'mined' })),
  ];
  const categories = assemble(applyReview(finds, verdicts).map(createNoter(ground)), ground);

  const findings: Finding[] = [
    { problem: 'not a single word', words: list.skipped },
    { problem: 'no vector', words: listed.filter((word) => !space.has(word)) },
    { problem: 'too short or too long for a tile', words: listed.filter((word) => !TILE_WORD.test(word)) },
    {
      problem: 'blocked as offensive or grim',
      words: listed.filter((word) => !lexicon.decency.allowsWord(word)),
    },
    ...themes.flatMap((theme) => checkTheme(theme, ground)),
    ...categories.flatMap(checkNotes),
    ...(minedOnly ? [] : unreviewed(finds, verdicts)).map(
      ({ label, words }): Finding => ({ problem: 'mined category not reviewed', label, words }),
    ),
  ];
  const outputs: Generated['outputs'] = [
    [FILES.adjacency, formatAdjacency(unit.words, neighbours)],
    [FILES.categories, formatCategories(categories)],
    [FILES.definitions, formatDefinitions(categories.map(createDefiner(ground)))],
  ];
  const sizes = { words: unit.words.length, dimensions: unit.dimensions, neighbours: neighbours.k };
  const manifest = await formatManifest({
    inputs: Object.values(paths).flat(),
    vectors: await describeSource(vectorsPath),
    outputs,
    minedOnly,
    ...sizes,
    categories,
  });
  return {
    outputs: [...outputs, [FILES.manifest, manifest]],
    categories,
    unit,
    findings: findings.filter(({ words }) => words.length > 0),
  };
}

function isPlayable(word: string, { decency }: Lexicon): boolean {
  return TILE_WORD.test(word) && decency.allowsWord(word);
}
