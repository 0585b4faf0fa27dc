import { lineError } from '../files/file-error.ts';
import { HIGHEST_SCORE } from '../game/category.ts';

/** A score for spot or wit as someone typed it. A spreadsheet may have added ".0". */
export function readScore(text: string, name: 'spot' | 'wit', path: string, line: number): number {
  const score = Number(text.replace(',', '.'));
  if (Number.isInteger(score) && score >= 1 && score <= HIGHEST_SCORE) return score;
  throw lineError(path, line, `${name} is a whole number from 1 to ${HIGHEST_SCORE}, not "${text}".`);
}
