import { related, type WordNet } from '../lexicon/wordnet.ts';

/** A line for each meaning: its words, those of the meanings just above and beside it, and its definition. */
export function* wordnetCorpus(wordnet: WordNet): Generator<string> {
  for (const synset of wordnet.synsets.values()) {
    const kin = related(wordnet, synset, 'hypernym', 'similar', 'part', 'topic');
    yield [...synset.lemmas, ...kin.flatMap(({ lemmas }) => lemmas), synset.definition]
      .join(' ')
      .replaceAll('-', ' ');
  }
}
