import { join } from 'node:path';
import { readBlockList } from '../../catalog/blocked.ts';
import { FILES, inputPath } from '../../catalog/data-folder.ts';
import { readThemes, themeFiles } from '../../catalog/themes.ts';
import { formatWords } from '../../catalog/words.ts';
import { writeAtomically } from '../../files/atomic-write.ts';
import { loadVectors } from '../../vectors/formats/read.ts';
import { type Lexicon, loadLexicon } from '../lexicon/lexicon.ts';
import { sensesOf } from '../lexicon/wordnet.ts';

/** About 0.7 uses in a million words. Below this come words that many adults do not know. */
const FAMILIAR_COUNT = 36;

/** Things that can be pictured are known better than they are talked about: walnut, otter, trowel. */
const CONCRETE_CLASSES = ['animal', 'plant', 'food', 'body', 'artifact'];
const FAMILIAR_CONCRETE_COUNT = 16;

/** Three letters make a word worth a tile; more than twelve are cramped on a phone. */
const TILE_WORD = /^[a-z]{3,12}$/;

/** Writes the word list that Kipper ships (familiar words and those of the themes), and returns its length. */
export async function writeShippedWords(folder: string): Promise<number> {
  const lexicon = loadLexicon(readBlockList(folder));
  const withVectors = new Set((await loadVectors(inputPath(folder, 'vectors'))).words);
  const themed = themeFiles(folder)
    .flatMap(readThemes)
    .flatMap(({ words, near = [] }) => [...words, ...near]);
  const words = [...new Set([...familiarWords(lexicon), ...themed])].filter(
    (word) => withVectors.has(word) && TILE_WORD.test(word) && lexicon.decency.allowsWord(word),
  );
  await writeAtomically([
    [join(folder, FILES.words), formatWords(words.map((word) => ({ word, chosen: false })))],
  ]);
  return words.length;
}

/** The dictionary words that are familiar and not mainly names. */
function familiarWords(lexicon: Lexicon): string[] {
  return [...lexicon.frequencies].flatMap(([word, { count, capitalised }]) => {
    const senses = sensesOf(lexicon.wordnet, word).filter(({ synset }) => synset.lemmas.includes(word));
    if (senses.length === 0) return [];
    // "Captain" and "Doctor" are capitalised in subtitles too, but WordNet's texts use them as plain words.
    if (capitalised && senses[0].uses < 2) return [];
    const concrete = CONCRETE_CLASSES.includes(senses[0].synset.lexicalClass);
    return count >= (concrete ? FAMILIAR_CONCRETE_COUNT : FAMILIAR_COUNT) ? [word] : [];
  });
}
