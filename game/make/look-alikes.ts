import { indexBy } from '../collections.ts';
import { faceOf } from '../letter-case.ts';
import { repeatsIn, type Sketch, typedIn } from './sketch.ts';

/** Cyrillic and Greek capitals, and digits, each above the Latin letter that it passes for. */
const IMPOSTORS = 'АВЕКМНОРСТХІΑΒΕΖΗΙΚΜΝΟΡΤΥΧ01';
const LATIN = 'ABEKMHOPCTXIABEZHIKMNOPTYXOI';

/** Accents, spaces, hyphens, apostrophes and what does not print. */
const EASILY_MISSED = /[\p{Script=Inherited}\p{Cf}\p{Pd}\s'’]/gu;

/** A warning of each repeat and each set of look-alikes, with the last word that it is about. */
export function confusionsIn(sketch: Sketch): { word: string; text: string }[] {
  const [typed, repeats] = [typedIn(sketch), repeatsIn(sketch)];
  const twice = [...new Map(repeats.map((word) => [faceOf(word), word]))].map(([face, word]) => ({
    word,
    text: `${face} is on the board twice.`,
  }));
  const alike = lookAlikes(typed.filter((word) => !repeats.includes(word))).map((words) => ({
    word: words[words.length - 1],
    text: `${words.map((word) => `“${faceOf(word, typed)}”`).join(' and ')} look alike, so players may mix them up.`,
  }));
  return [...twice, ...alike];
}

/** The sets of different words that a player could take for each other: Maße and Masse, résumé and resume. */
export function lookAlikes(words: string[]): string[][] {
  const byOutline = indexBy([...new Set(words)], (word) => [outlineOf(word)]);
  return [...byOutline.values()].filter((alike) => alike.length > 1);
}

function outlineOf(word: string): string {
  const letters = [...word.normalize('NFKD').toUpperCase().replace(EASILY_MISSED, '')];
  return letters.map((letter) => LATIN[IMPOSTORS.indexOf(letter)] ?? letter).join('');
}
