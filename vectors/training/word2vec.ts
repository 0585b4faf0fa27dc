import { allocate, compileKernel } from '../built.ts';
import { fromRows, type OnProgress, type Vectors } from '../vectors.ts';
import { type Corpus, sentencesOf } from './corpus.ts';
import { NOISE_POWER, type TrainingSettings } from './settings.ts';
import { xorshift } from './xorshift.ts';

/** The functions of `assembly/embed.ts`. */
interface Kernel {
  setUp(vectorBytes: number, gradient: number, sigmoid: number): void;
  learn(input: number, targets: number, count: number, rate: number): void;
  add(to: number, from: number, scale: number): void;
  clear(vector: number): void;
}

/** Teaches the network that a word was met among some others. */
type Lesson = (word: number, context: number[], rate: number) => void;

/** These two are the kernel's. */
const SIGMOID_STEPS = 1000;
const SIGMOID_REACH = 6;

const LAST_RATE = 0.0001;

/** The noise table has this many entries for each word: fine enough, and small enough to stay in cache. */
const NOISE_ENTRIES = 12;

/** Skip-gram or CBOW with negative sampling. It runs on one thread, so a seed always gives the same vectors. */
export function trainWord2vec(corpus: Corpus, settings: TrainingSettings, onProgress?: OnProgress): Vectors {
  const { window, epochs, alpha, sample, seed } = settings;
  const random = xorshift(seed);
  const { teach, vectors } = createNetwork(corpus, settings, random);
  const common = sample * corpus.tokens.length || Infinity;
  const keepChance = corpus.counts.map((count) => Math.sqrt(common / count) + common / count);

  let seen = 0;
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (const sentence of sentencesOf(corpus)) {
      const kept = Array.from(sentence).filter((word) => random() < keepChance[word]);
      kept.forEach((word, at) => {
        const done = (seen + (at * sentence.length) / kept.length) / (epochs * corpus.tokens.length);
        // A reach drawn afresh each time makes near words count for more.
        const reach = window === 'all' ? kept.length : 1 + Math.floor(random() * window);
        const context = kept.slice(Math.max(0, at - reach), at + reach + 1);
        context.splice(Math.min(at, reach), 1);
        if (context.length > 0) teach(word, context, alpha - (alpha - Math.min(alpha, LAST_RATE)) * done);
      });
      seen += sentence.length;
      onProgress?.(seen / (epochs * corpus.tokens.length));
    }
  }
  return vectors();
}

function createNetwork(
  { words, counts }: Corpus,
  settings: TrainingSettings,
  random: () => number,
): { teach: Lesson; vectors(): Vectors } {
  const { size, negative, method } = settings;
  const bytes = Math.ceil(size / 4) * 16;
  const { memory, at } = allocate({
    inputs: words.length * bytes,
    outputs: words.length * bytes,
    mean: bytes,
    gradient: bytes,
    targets: (negative + 1) * 4,
    sigmoid: (SIGMOID_STEPS + 1) * 4,
  });
  const kernel = new WebAssembly.Instance(compileKernel('embed'), { env: { memory } }).exports as Kernel;
  kernel.setUp(bytes, at.gradient, at.sigmoid);

  const inputOf = (word: number): number => at.inputs + word * bytes;
  const rows = words.map((_, word) => new Float32Array(memory.buffer, inputOf(word), size));
  for (const row of rows) row.set(row.map(() => (2 * random() - 1) / size));
  const sigmoid = new Float32Array(memory.buffer, at.sigmoid, SIGMOID_STEPS + 1);
  sigmoid.set(sigmoid.map((_, step) => 1 / (1 + Math.exp((1 - (2 * step) / SIGMOID_STEPS) * SIGMOID_REACH))));

  const noise = noiseTable(counts);
  const targets = new Uint32Array(memory.buffer, at.targets, negative + 1);
  const predict = (word: number, input: number, rate: number): void => {
    let count = 0;
    targets[count++] = at.outputs + word * bytes;
    for (let drawn = 0; drawn < negative; drawn++) {
      const other = noise[Math.floor(random() * noise.length)];
      if (other !== word) targets[count++] = at.outputs + other * bytes;
    }
    kernel.learn(input, at.targets, count, rate);
  };
  const skipGram: Lesson = (word, context, rate) => {
    for (const other of context) {
      predict(word, inputOf(other), rate);
      kernel.add(inputOf(other), at.gradient, 1);
    }
  };
  const cbow: Lesson = (word, context, rate) => {
    kernel.clear(at.mean);
    for (const other of context) kernel.add(at.mean, inputOf(other), 1 / context.length);
    predict(word, at.mean, rate);
    for (const other of context) kernel.add(inputOf(other), at.gradient, 1);
  };
  return { teach: method === 'cbow' ? cbow : skipGram, vectors: () => fromRows(words, rows) };
}

/** Each word, as many times as it should be drawn. */
function noiseTable(counts: number[]): Int32Array {
  const weights = counts.map((count) => count ** NOISE_POWER);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const table = new Int32Array(counts.length * NOISE_ENTRIES);
  let reached = 0;
  weights.forEach((weight, word) => {
    const start = Math.round(reached);
    reached += (weight / total) * table.length;
    table.fill(word, start, Math.round(reached));
  });
  return table;
}
