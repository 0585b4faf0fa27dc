import { fromRows, meanOf, type OnProgress, rowOf, selectWords, type Vectors } from '../vectors.ts';
import { buildCorpus, sentencesOf } from './corpus.ts';
import { trainPpmi } from './ppmi.ts';
import { DEFAULT_TRAINING, type TrainingSettings } from './settings.ts';
import { trainWord2vec } from './word2vec.ts';

export interface Trained {
  vectors: Vectors;
  /** The mean of each sentence or list that has a trained word, named by its place: "list-1". */
  listVectors(): Vectors;
}

/** Learns vectors from sentences, or from lists of items. */
export async function train(
  sentences: AsyncIterable<string[]> | Iterable<string[]>,
  chosen: Partial<TrainingSettings> = {},
  onProgress?: OnProgress,
): Promise<Trained> {
  const settings = { ...DEFAULT_TRAINING, ...chosen };
  const corpus = await buildCorpus(sentences, settings.minCount);
  if (![...sentencesOf(corpus)].some(({ length }) => length > 1)) {
    throw new Error('No line of the corpus has two words left, so there is nothing to learn.');
  }
  const all = await (settings.method === 'ppmi' ? trainPpmi : trainWord2vec)(corpus, settings, onProgress);
  if (!all.values.every(Number.isFinite)) throw new Error('Training ran away to infinity. Lower --alpha.');

  const withDirection = (vectors: Vectors): Vectors =>
    selectWords(
      vectors,
      vectors.words.filter((_, row) => rowOf(vectors, row).some(Boolean)),
    );
  return {
    vectors: withDirection(all),
    listVectors() {
      const means = [...sentencesOf(corpus)].map((list) =>
        meanOf(
          Array.from(list, (word) => rowOf(all, word)),
          all.dimensions,
        ),
      );
      return withDirection(
        fromRows(
          means.map((_, index) => `list-${index + 1}`),
          means,
        ),
      );
    },
  };
}
