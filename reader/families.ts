import { areTwins } from '../game/word-forms.ts';
import { headword } from './entry.ts';
import { quoted, shareOf } from './found.ts';

/** A headword, and the words that stand with it. */
export type Family = [head: string, members: string[]];

/** Irregular forms (be, am, is) show no likeness, so not every family need look like one. */
const FAMILY_SHARE = 0.6;
const SAMPLE = 200;

/** Whether most heads are followed by forms of themselves, and not by other words. */
export function areFamilies(families: Family[]): boolean {
  const withMembers = families.filter(([, members]) => members.length > 0).slice(0, SAMPLE);
  const isFamily = ([head, members]: Family): boolean =>
    shareOf(members.slice(0, SAMPLE), (member) => isForm(headword(head), headword(member))) >= 0.5;
  return withMembers.length > 1 && shareOf(withMembers, isFamily) >= FAMILY_SHARE;
}

export function familyNote(families: Family[]): string[] {
  const forms = families.flatMap(([head, members]) => members.filter((member) => member !== head));
  const note = `Took the headword of each word family, and left out its forms: ${quoted(forms)}.`;
  return forms.length > 0 ? [`${note} To keep them, put each on a line of its own.`] : [];
}

function isForm(head?: string, word?: string): boolean {
  if (!head || !word) return false;
  // "analyse" is in "analysis" but for its last letter, which a short word cannot spare.
  const stem = head.length > 5 ? head.slice(0, -1) : head;
  return (stem.length > 3 && word.includes(stem)) || areTwins(head, word);
}
