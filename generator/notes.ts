import { type Finding, findingOn, type Place } from '../catalog/finding.ts';
import { type Category, isWordplay, type Kind } from '../game/category.ts';
import { groupBy } from '../game/collections.ts';
import { areTwins, labelWords } from '../game/word-forms.ts';
import type { Lexicon } from './lexicon/lexicon.ts';
import { rhymeOf, soundOf, soundsOf, withoutStress } from './lexicon/sounds.ts';
import { lettersOf } from './miners/anagrams.ts';
import type { Find, Ground } from './miners/miner.ts';
import { ranked } from './space.ts';

/** Whether one word can be a disguise of another, for the kinds in which a program can tell. */
const DISGUISES: Partial<Record<Kind, (word: string, original: string) => boolean>> = {
  hidden: (word, original) => word.includes(original),
  anagram: (word, original) => lettersOf(word) === lettersOf(original),
  homophone(word, original) {
    const [said, meant] = [word, original].map((text) => soundsOf(text).map(withoutStress));
    return said.length === 0 || meant.length === 0 || said.some((sound) => meant.includes(sound));
  },
};

const BLANK = '___';

/** A guess at what a word disguises must be this near to the label. */
const LABEL_NEARNESS = 2;

/** Makes a function that gives a wordplay find the notes that it lacks, where they can be worked out. */
export function createNoter({
  words: listed,
  lexicon,
  space,
}: Ground): <Noted extends Find>(find: Noted) => Noted {
  const [bySound, byLetters] = [groupBy(listed, soundOf), groupBy(listed, lettersOf)];
  const originalsOf = (kind: Kind, word: string): string[] => {
    if (kind === 'homophone') return bySound.get(soundOf(word) ?? '') ?? [];
    if (kind === 'anagram') return byLetters.get(lettersOf(word)) ?? [];
    return (kind === 'hidden' ? partsOf(word) : editsOf(word)).filter((other) => listed.has(other));
  };

  const derive = ({ label, kind, words }: Find, word: string): string | undefined => {
    if (label.includes(BLANK)) return filledIn(label, word, lexicon);
    if (kind === 'rhyme') {
      const named = /["“](\p{L}+)/u.exec(label)?.[1] ?? words.find((other) => other !== word) ?? '';
      return rhymeOf(soundOf(named) ?? '') === rhymeOf(soundOf(word) ?? '?')
        ? `rhymes with ${named}`
        : undefined;
    }
    const others = originalsOf(kind, word).filter((other) => !areTwins(other, word));
    if (kind === 'anagram' && others.some((other) => words.includes(other)))
      return [...lettersOf(word).toUpperCase()].join('-');
    // The last words of a label name the set: "They end in a bird".
    const toLabel = space.nearnessTo(
      labelWords(label).flatMap((part) => (GAME_WORDS.test(part) ? [] : [part, part.replace(/s$/, '')])),
    );
    const [likeliest] = ranked(others, toLabel);
    return likeliest &&
      (toLabel(likeliest) >= LABEL_NEARNESS || (kind === 'homophone' && others.length === 1))
      ? likeliest
      : undefined;
  };

  return (find) => {
    if (!isWordplay(find.kind)) return find;
    const derived = find.words.flatMap((word) => {
      const note = find.notes && Object.hasOwn(find.notes, word) ? find.notes[word] : derive(find, word);
      return note ? [[word, note]] : [];
    });
    return { ...find, notes: Object.fromEntries(derived) };
  };
}

/** The words of a label that tell the game, and not the set that it is played on. */
const GAME_WORDS =
  /^(they|their|the|with|like|sounds?|start|end|hide|hidden|anagrams?|missing|first|last|letter|one|new|changed|plus|words?)$/;

/** A word with no note may well not fit its theme, and nor may one whose note is not true of it. */
export function checkNotes({ label, kind, words, notes = {} }: Category, place: Place): Finding[] {
  if (!isWordplay(kind)) return [];
  const isFalse = (word: string): boolean =>
    /^\p{L}+$/u.test(notes[word]) && DISGUISES[kind]?.(word, notes[word].toLowerCase()) === false;
  const bare = words.filter((word) => !Object.hasOwn(notes, word));
  return [
    ...findingOn({ label, place }, 'wordplay with no note', bare, 'If it fits, add word=text under "notes".'),
    ...findingOn(
      { label, place },
      'note that does not match its word',
      Object.keys(notes).filter(isFalse),
      'Check the note, and that the word fits.',
    ),
  ];
}

/** The phrase of a label with a word in its blank. A bare "___BALL" serves for "football" and for "tennis ball". */
function filledIn(label: string, word: string, { frequencies, wordnet }: Lexicon): string {
  const phrase = (/["“]([^"”]*___[^"”]*)/.exec(label)?.[1] ?? label)
    .toLowerCase()
    .replace(/[.,!?…]/g, '')
    .trim();
  const joined = phrase.replace(BLANK, word);
  const isKnown = frequencies.has(joined) || wordnet.senses.has(joined);
  return isKnown ? joined : phrase.replace(/\s*___\s*/, ` ${word} `).trim();
}

function partsOf(word: string): string[] {
  return [...word].flatMap((_, start) => [...word].map((_letter, end) => word.slice(start, end + 1)));
}

/** The word backward, and with one letter added, dropped or changed. */
function editsOf(word: string): string[] {
  const edits = [...`${word} `].flatMap((_, at) =>
    ['', ...'abcdefghijklmnopqrstuvwxyz'].flatMap((letter) =>
      [0, 1].map((cut) => word.slice(0, at) + letter + word.slice(at + cut)),
    ),
  );
  return [[...word].reverse().join(''), ...edits];
}
