import { indexBy } from '../collections.ts';

/** Cyrillic and Greek capitals, and digits, each above the Latin letter that it passes for. */
const IMPOSTORS = 'АВЕКМНОРСТХІΑΒΕΖΗΙΚΜΝΟΡΤΥΧ01';
const LATIN = 'ABEKMHOPCTXIABEZHIKMNOPTYXOI';

/** Accents, spaces, hyphens, apostrophes and what does not print. */
const EASILY_MISSED = /[\p{Script=Inherited}\p{Cf}\p{Pd}\s'’]/gu;

/** The sets of different words that a player could take for each other: Maße and Masse, résumé and resume. */
export function lookAlikes(words: string[]): string[][] {
  const byOutline = indexBy([...new Set(words)], (word) => [outlineOf(word)]);
  return [...byOutline.values()].filter((alike) => alike.length > 1);
}

function outlineOf(word: string): string {
  const letters = [...word.normalize('NFKD').toUpperCase().replace(EASILY_MISSED, '')];
  return letters.map((letter) => LATIN[IMPOSTORS.indexOf(letter)] ?? letter).join('');
}
