import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadWordNet } from '../../dist/generator/lexicon/wordnet.js';
import { wordsOfLine } from '../../dist/vectors/training/corpus.js';
import { kipper, python, round } from './measure.js';

/** Its defaults are Kipper's, and include three threads. */
const GENSIM = `
started = time.time()
model = gensim.models.Word2Vec(gensim.models.word2vec.LineSentence(sys.argv[1]), sg=int(sys.argv[3] == 'skipgram'))
model.wv.save_word2vec_format(sys.argv[2], binary=True)
print(time.time() - started)`;

/** Trains on WordNet's glosses. The score is Spearman on BENCH_PAIRS, or else the game score. */
export default function train(scratch) {
  const [corpus, trained] = [join(scratch, 'glosses.txt'), join(scratch, 'trained.bin')];
  writeFileSync(
    corpus,
    Array.from(loadWordNet().synsets.values(), ({ gloss }) => wordsOfLine(gloss).join(' ')).join('\n'),
  );
  const score = () => {
    const [result] = JSON.parse(
      kipper('vectors', 'eval', trained, ...[process.env.BENCH_PAIRS ?? []].flat(), '--json').stdout,
    );
    return round(result.spearman ?? result.score);
  };
  const table = {};
  for (const method of ['skipgram', 'cbow']) {
    const own = {
      'Kipper s': kipper('vectors', 'train', corpus, trained, '--method', method).seconds,
      'Kipper score': score(),
    };
    const seconds = python('gensim', GENSIM, corpus, trained, method);
    table[method] = { ...own, 'gensim s': seconds, 'gensim score': seconds && score() };
  }
  return table;
}
