import { formatAdjacency } from '../catalog/adjacency.ts';
import { formatCategories } from '../catalog/categories.ts';
import { FILES, inputPath } from '../catalog/data-folder.ts';
import { formatDefinitions } from '../catalog/definitions.ts';
import { type Finding, findingOn } from '../catalog/finding.ts';
import { formatList } from '../catalog/list-file.ts';
import { formatManifest } from '../catalog/manifest.ts';
import { ownWords } from '../catalog/words.ts';
import { shown } from '../files/address.ts';
import type { Category } from '../game/category.ts';
import type { List } from '../game/list.ts';
import { describeRead } from '../vectors/formats/lineage.ts';
import { loadVectors, type ReadOptions } from '../vectors/formats/read.ts';
import { findNeighbours } from '../vectors/matrix/neighbours.ts';
import { standardiseInPlace, type Vectors } from '../vectors/vectors.ts';
import { createListMaker } from './around/make-list.ts';
import { assemble, type Sourced } from './assemble.ts';
import { createDefiner } from './definitions.ts';
import { gatherFindings } from './findings.ts';
import { readInputs } from './inputs.ts';
import { isPlayable, loadLexicon } from './lexicon/lexicon.ts';
import { mineAll } from './miners/index.ts';
import type { Ground } from './miners/miner.ts';
import { createNoter } from './notes.ts';
import { applyReview } from './review.ts';
import { createSpace } from './space.ts';

export interface GenerateOptions
  extends Pick<ReadOptions, 'cased' | 'skipZero' | 'wordColumn' | 'vectorColumns' | 'onNotice'> {
  folder: string;
  /** A vector file to use in place of the data folder's. */
  vectors?: string;
  /** Ignores the themes and the review. */
  minedOnly?: boolean;
  /** Also reports doubts about the shipped themes and verdicts. */
  doubts?: boolean;
  onProgress?: (step: string, fraction?: number) => void;
}

export interface Generated {
  /** What belongs in the data folder, by file name. */
  outputs: [name: string, content: string][];
  categories: Category[];
  /** The groups for the scraped words, if shipped ones fill in. */
  around?: List;
  /** The listed words' vectors, centred and of length 1: their dot products are the matrix. */
  unit: Vectors;
  findings: Finding[];
}

/** How many neighbours of each word are kept from the matrix. */
const NEIGHBOURS = 32;

/** The offline job. It reads a data folder and writes nothing. */
export async function generate(options: GenerateOptions): Promise<Generated> {
  const { folder, minedOnly = false, onProgress = () => {} } = options;
  const inputs = readInputs(folder, minedOnly);
  const { paths, list, themes, reserve, verdicts } = inputs;
  const vectorsPath = options.vectors ?? inputPath(folder, 'vectors');
  // A category's words are stored apart by spaces, and the miners go by single words.
  const listed = list.words
    .map(({ word }) => word)
    .filter((word) => !/[\s-]/.test(word))
    .sort();
  let made: string[] = [];
  const vectors = await loadVectors(vectorsPath, {
    ...options,
    words: listed,
    onMade: (words) => {
      made = words;
    },
    onProgress: (done) => onProgress('Reading vectors', done),
  });
  if (vectors.words.length < 2)
    throw new Error(`${shown(vectorsPath)} has ${vectors.words.length} of the words in ${paths.words}.`);
  const unit = standardiseInPlace(vectors);

  const neighbours = await findNeighbours(unit, NEIGHBOURS, {
    onProgress: (done) => onProgress('Cosine matrix', done),
  });
  const lexicon = loadLexicon(inputs.blockList);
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

  const own = ownWords(list.words);
  const around =
    own.length > 0
      ? createListMaker(ground, categories, applyReview(reserve, verdicts))(own).list
      : undefined;

  const outputs: Generated['outputs'] = [
    [FILES.adjacency, formatAdjacency(unit.words, neighbours)],
    [FILES.categories, formatCategories(categories)],
    [FILES.definitions, formatDefinitions(categories.map(createDefiner(ground)))],
  ];
  if (around) outputs.push([FILES.list, formatList(around)]);
  const sizes = { words: unit.words.length, dimensions: unit.dimensions, neighbours: neighbours.k };
  const manifest = await formatManifest({
    inputs: Object.values(paths).flat(),
    vectors: await describeRead(vectorsPath),
    outputs,
    minedOnly,
    ...sizes,
    categories,
  });
  return {
    outputs: [...outputs, [FILES.manifest, manifest]],
    categories,
    around,
    unit,
    findings: [
      ...findingOn(
        { place: { file: paths.words } },
        'vector made from n-grams',
        made,
        'The model never met these words, and places them by their spelling. Check that it is right.',
      ),
      ...gatherFindings(inputs, { ground, finds, categories, around }, options.doubts),
    ],
  };
}
