import { type Category, isWordplay, type Notes } from '../game/category.ts';
import type { Synset } from './lexicon/wordnet.ts';
import type { Ground } from './miners/miner.ts';
import { createSenses, NEARLY_ALWAYS } from './senses.ts';

/** In characters: two lines on a phone. */
const LONGEST = 110;

/** Makes a function that defines a category's words as it means them, and leaves out any in doubt. */
export function createDefiner(ground: Ground): (category: Category) => { label: string; definitions: Notes } {
  const { usualSense, sensesFor } = createSenses(ground);
  const textOf = (synset?: Synset): string | undefined =>
    synset && ground.lexicon.decency.allowsMeaning(synset) ? shortened(synset.definition) : undefined;

  const inWordplay = ({ kind, words, notes = {} }: Category, word: string): string | undefined => {
    // A letter game uses no sense of its words, so the usual one is not wrong.
    if (kind !== 'compound' || !words.includes(word)) return textOf(usualSense(word, 0.5));
    const text = Object.hasOwn(notes, word) && textOf(usualSense(notes[word], NEARLY_ALWAYS));
    return text ? `as in ${notes[word]}, ${text}` : undefined;
  };

  return (category) => {
    const senseOf = isWordplay(category.kind) ? undefined : sensesFor(category);
    const entries = [...category.words, ...category.near].map((word) => [
      word,
      senseOf ? textOf(senseOf(word)) : inWordplay(category, word),
    ]);
    return { label: category.label, definitions: Object.fromEntries(entries.filter(([, text]) => text)) };
  };
}

/** Without asides and later clauses; undefined if it is still too long. */
function shortened(definition: string): string | undefined {
  const [text] = definition
    .replace(/\s*\([^)]*\)/g, '')
    .replaceAll('`', "'")
    .trim()
    .split(/\s*[;:]/);
  return text && text.length <= LONGEST ? text : undefined;
}
