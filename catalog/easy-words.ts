import { daleChall } from 'dale-chall';
import { baseForms } from '../game/word-forms.ts';

const EASY = new Set(daleChall);

/** Whether a ten-year-old is likely to know a word: it, or the word that it is a form of, is on the Dale–Chall list. */
export function isEasyWord(word: string): boolean {
  return baseForms(word).some((form) => EASY.has(form));
}
