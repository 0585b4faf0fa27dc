/** The vector workbench as a library: `import { loadVectors } from 'kipper-game/vectors'`. */
export { type ConvertOptions, convert } from './convert.ts';
export type { Format } from './formats/detect.ts';
export { describeSource, type Lineage, type Source } from './formats/lineage.ts';
export { type PairSet, readPairs } from './formats/pairs.ts';
export {
  type Description,
  describeVectors,
  loadVectors,
  type ReadOptions,
  streamVectors,
} from './formats/read.ts';
export { saveVectors, type WriteOptions, type Written } from './formats/write.ts';
export { findNeighbours, type Neighbours, neighboursOf } from './matrix/neighbours.ts';
export { matrixRows } from './matrix/rows.ts';
export { download } from './shelf/download.ts';
export { type Measure, type RatedEntry, rankShelf } from './shelf/pick.ts';
export { openShelf, type Shelf, type ShelfEntry } from './shelf/shelf.ts';
export { type Shelved, type ShelveOptions, shelve } from './shelf/shelve.ts';
export { DEFAULT_TRAINING, type TrainingSettings } from './training/settings.ts';
export { type Trained, train } from './training/train.ts';
export {
  type Batches,
  byWord,
  centre,
  cosine,
  fromRows,
  normalise,
  type OnNotice,
  type OnProgress,
  rowOf,
  selectWords,
  type Vectors,
} from './vectors.ts';
export { type Comparison, compare, type Shift } from './workbench/compare.ts';
export { distanceTable, type Metric, moversDistance } from './workbench/distance.ts';
export { flatten, type MapMethod } from './workbench/flatten.ts';
export { type GameScore, gameScore } from './workbench/game-score.ts';
export { buildIndex, openIndex, type VectorIndex } from './workbench/hnsw.ts';
export { type Match, nearest, type Search } from './workbench/nearest.ts';
export { type Found, findPhrases } from './workbench/phrases.ts';
export { fromAngles, fromCube, toAngles, toCube } from './workbench/position.ts';
export { type Average, geometricMedian, type Query, toQuery } from './workbench/query.ts';
export { type Region, sampleWords } from './workbench/sample.ts';
export {
  fitProjection,
  measureSpread,
  type Projection,
  project,
  reshape,
  type Shaping,
  type Spread,
  stacker,
} from './workbench/transforms.ts';
export { type PairScore, scorePairs, spearman } from './workbench/word-pairs.ts';
