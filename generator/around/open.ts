import { readAdjacency } from '../../catalog/adjacency.ts';
import { readBlockList } from '../../catalog/blocked.ts';
import { readCategories } from '../../catalog/categories.ts';
import { inputLayers, inputPath } from '../../catalog/data-folder.ts';
import { readReview } from '../../catalog/review.ts';
import { reserveFiles } from '../../catalog/themes.ts';
import { readWords } from '../../catalog/words.ts';
import { loadVectors } from '../../vectors/formats/read.ts';
import { selectWords, standardiseInPlace } from '../../vectors/vectors.ts';
import { loadLexicon } from '../lexicon/lexicon.ts';
import { applyReview } from '../review.ts';
import { chanceSpread, createSpace } from '../space.ts';
import { createListMaker, type ListMaker } from './make-list.ts';
import { readReserve } from './reserve.ts';

/** So many words give the spread of chance to a per cent, in a tenth of the time that all would take. */
const SAMPLE = 2000;

/** A list maker that works from a data folder's outputs, so that it needs no matrix of its own. */
export async function openListMaker(folder: string): Promise<ListMaker> {
  const lexicon = loadLexicon(readBlockList(folder));
  const listed = readWords(inputPath(folder, 'words')).words.map(({ word }) => word);
  const unit = standardiseInPlace(await loadVectors(inputPath(folder, 'vectors')));
  const adjacency = readAdjacency(inputPath(folder, 'adjacency'));
  const sample = selectWords(
    unit,
    listed.filter((_, place) => place % Math.ceil(listed.length / SAMPLE) === 0),
  );
  const space = createSpace(unit, (word) => adjacency(word).map((near) => near.word), chanceSpread(sample));
  // Blocked words are weeded out as they are met, which is far quicker than asking of every one.
  const ground = { words: new Set(listed), lexicon, space };
  const verdicts = inputLayers(folder, 'review').flatMap(readReview);
  const reserve = applyReview(readReserve(reserveFiles(folder)), verdicts);
  return createListMaker(ground, readCategories(inputPath(folder, 'categories')), reserve);
}
