export const METHODS = ['skipgram', 'cbow', 'ppmi'] as const;

export interface TrainingSettings {
  method: (typeof METHODS)[number];
  /** Dimensions. */
  size: number;
  /** How far apart two words may be and still be each other's context; `all` is the whole sentence or list. */
  window: number | 'all';
  /** Rarer words are left out. */
  minCount: number;
  epochs: number;
  /** Noise words for each true one. */
  negative: number;
  /** The first learning rate. It falls evenly to nearly nothing. */
  alpha: number;
  /** Words above this share of the corpus are skipped at times; 0 skips none. */
  sample: number;
  seed: number;
}

/** As gensim's, but for skip-gram, which does better on a small corpus. */
export const DEFAULT_TRAINING: TrainingSettings = {
  method: 'skipgram',
  size: 100,
  window: 5,
  minCount: 5,
  epochs: 5,
  negative: 5,
  alpha: 0.025,
  sample: 1e-3,
  seed: 1,
};

/** Counts are raised to this power wherever they stand for noise, so that rare words have a chance. */
export const NOISE_POWER = 0.75;
